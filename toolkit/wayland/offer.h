/* Offers and sources of data. The clipboard's protocol and the primary selection's differ only in
 * their names, which end here. */
#pragma once

#include "wayland/display.h"

#include "core/transfer/payload.h"

/* What another program, or we, can send. */
struct eki_offer {
	struct wl_data_offer *wl_offer;
	struct zwp_primary_selection_offer_v1 *primary_offer;
	GString *types; /* one to a line */
	bool is_ours;
	uint32_t source_actions, action; /* of a drag */
	struct eki_drag_offer *drag;	 /* that owns it, from its enter */
};

/* Takes the one proxy that is not NULL, and becomes its user data. */
struct eki_offer *eki_offer_create(struct wl_data_offer *wl_offer,
				   struct zwp_primary_selection_offer_v1 *primary_offer);
void eki_offer_destroy(struct eki_offer *offer);
/* Makes it the one that reads go to, and tells the app. NULL says that there is nothing. */
void eki_offer_report(struct eki_display *display, ek_clipboard clipboard, struct eki_offer *offer);
/* Queues one EK_INPUT_DATA for the request, also if `offer` is NULL. */
void eki_offer_read(struct eki_display *display, struct eki_offer *offer, const char *mime_type,
		    uint32_t request);

/* What we offer. */
struct eki_source {
	struct eki_display *display;
	struct wl_data_source *wl_source;
	struct zwp_primary_selection_source_v1 *primary_source;
	ek_payload *payload; /* counted */
	ek_clipboard clipboard;
};

/* The display must have the global for that clipboard. */
struct eki_source *eki_source_create(struct eki_display *display, ek_clipboard clipboard,
				     ek_payload *payload);
void eki_source_destroy(struct eki_source *source);
/* For a source that was put together elsewhere. The second takes the fd. */
void eki_source_offer_types(const struct eki_source *source);
void eki_source_send(const struct eki_source *source, const char *mime_type, int fd);
