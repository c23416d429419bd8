/* The image of one pointer, which is undefined after each enter until we set it. It starts zeroed.
 */
#pragma once

#include "wayland/display.h"

struct eki_cursor {
	struct wl_surface *surface; /* NULL until the first enter */
	uint32_t enter_serial;
	bool owed;
};

void eki_cursor_finish(struct eki_cursor *cursor);
void eki_cursor_enter(struct eki_cursor *cursor, uint32_t serial);
void eki_cursor_leave(struct eki_cursor *cursor);

/* Sets the image if it is owed. The first time loads the theme, which takes tens of ms. */
void eki_cursor_update(struct eki_cursor *cursor, struct eki_display *display,
		       struct wl_pointer *wl_pointer);
