/* Drag and drop on the data device of selection.h, with the script as the other program. It notes a
 * violation for each rule of wl_data_offer that the client breaks. */
#pragma once

#include "selection.h"

struct drag {
	/* As the protocol says. Else the actions come before the enter, as they do from weston. */
	bool tells_actions_after_enter;
	struct surface *icon; /* of the client's latest drag */

	/* Of the latest offer. */
	struct wl_resource *offer; /* NULL once the client has destroyed it */
	uint32_t source_actions, action;
	bool accepted, dropped, finished;
};

extern struct drag drag;

/* Adds wl_data_device_manager. */
struct wl_global *drags_start(int version);

/* `types` has spaces between them. Returns the serial. */
uint32_t drag_enter(struct seat *seat, struct surface *surface, double x, double y,
		    const char *types, uint32_t actions);
/* A drag that another program keeps to itself. */
void drag_enter_without_offer(struct seat *seat, struct surface *surface);
void drag_allow(uint32_t actions);
void drag_motion(struct seat *seat, double x, double y);
void drag_leave(struct seat *seat);
void drag_drop(struct seat *seat);
