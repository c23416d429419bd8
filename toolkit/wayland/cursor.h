/* The image of one pointer, which is undefined after each enter until we set it. */
#pragma once

#include "wayland/display.h"
#include "wayland/swapchain.h"

/* It starts zeroed. */
struct eki_cursor {
	struct wl_surface *surface; /* NULL until the first enter */
	struct eki_swapchain swapchain;
	uint32_t enter_serial;
	bool entered;
	ek_cursor wanted;
	ek_cursor shown; /* EK_CURSOR_INHERIT while none is set */
	int shown_scale;
};

void eki_cursor_finish(struct eki_cursor *cursor);
void eki_cursor_enter(struct eki_cursor *cursor, uint32_t serial);
void eki_cursor_leave(struct eki_cursor *cursor);

/* Sets the image if it is out of date. */
void eki_cursor_update(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer, double window_scale);
void eki_cursor_themes_finish(struct eki_display *display);
