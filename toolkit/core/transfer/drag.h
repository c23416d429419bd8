/* Drags that this app has started, and drags that are over its windows. A seat has one of each. */
#pragma once

#include "core/backend.h"

#include <ekiden/drag.h>
#include <glib.h>

#define EKI_DRAG_ANY ((ek_drag_operations)(EK_DRAG_COPY | EK_DRAG_MOVE))

struct eki_contact;

struct eki_drags {
	GSList *sources; /* of struct eki_drag; one that has been dropped may still await its end */
	GSList *drops;	 /* of ek_drop, counted */
	uint32_t last_id;
};

struct eki_drag {
	uint32_t id, seat;
	ek_view *view; /* held */
	ek_payload *payload;
	ek_drag_options options;
	struct eki_contact *touch; /* counted */
	ek_timer *takeover;
	bool is_local;	/* no compositor carries it, so we follow its touch */
	bool has_begun; /* it has been over one of our windows */
	bool is_dropped;
};

/* Counted, since reads outlast the drag. The last count tells the source how it went. */
struct ek_drop {
	ek_app *app;
	uint32_t offer, seat;
	char **types;
	ek_drag_operations allowed;

	/* Of a drag from this app. */
	uint32_t drag_id;
	ek_payload *payload;
	ek_view *source; /* held */
	bool is_local;

	ek_window *window; /* held */
	ek_point position;
	ek_responder *target; /* held */
	ek_drag_operations accepted, operation;
	bool is_dropped, has_failed;
};

/* Takes the payload. False if the touch is no longer down. */
bool eki_drag_begin(ek_view *view, const ek_touch *touch, ek_payload *payload,
		    const ek_drag_options *options, const struct eki_drag_icon *icon);
/* The drag that the seat is carrying, or NULL. */
struct eki_drag *eki_drag_of_seat(const ek_app *app, uint32_t seat);
/* Tells the source, if that drag has not ended yet. */
void eki_drag_end(ek_app *app, uint32_t id, ek_drag_operations operation);
/* Sees each record before its seat does. */
void eki_drag_observe(ek_app *app, const ek_input *input);
void eki_drags_finish(struct eki_drags *drags);

/* For the EK_INPUT_DRAG records. */
void eki_drop_input(ek_app *app, const ek_input *input);
ek_drop *eki_drop_ref(ek_drop *drop);
void eki_drop_unref(ek_drop *drop);

/* What to read of a drop: the first of these that it has data for. */
struct eki_drop_wish {
	const char *mime_type;
	ek_data_callback on_data;
	ek_files_callback on_files;
	ek_text_callback on_text;
	void *data;
	bool hears_failure;
};

/* The type that would be read, or NULL. */
const char *eki_drop_type_for(const ek_drop *drop, const struct eki_drop_wish *wish);
void eki_drop_read(ek_drop *drop, ek_object *reader, const struct eki_drop_wish *wish);
