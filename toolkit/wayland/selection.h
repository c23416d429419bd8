/* A seat's clipboard and primary selection, and the device that they share with drags. */
#pragma once

#include "wayland/display.h"

struct eki_seat;

struct eki_selections {
	struct wl_data_device *data_device;
	struct zwp_primary_selection_device_v1 *primary_device;
	struct eki_offer *offers[2];
	struct eki_offer *announced; /* its purpose follows */
	GSList *drag_sources, *drag_offers;
	struct eki_drag_offer *hovering; /* the one of those that is over a window */
};

/* Gets or drops the devices, as the display has their globals. */
void eki_selections_update(struct eki_seat *seat);
void eki_selections_finish(struct eki_seat *seat);
/* The user has turned to this seat, so a paste takes what it holds. */
void eki_selections_prefer(struct eki_seat *seat);

/* Operations of core/backend.h. */
void eki_selection_set(struct eki_backend *backend, ek_clipboard clipboard, ek_payload *payload);
void eki_selection_read(struct eki_backend *backend, ek_clipboard clipboard, const char *mime_type,
			uint32_t request);
