/* Our own window frame, for compositors that draw none. It is made of ordinary views. */
#pragma once

#include <ekiden/window.h>

enum {
	EKI_TITLE_BAR_HEIGHT = 44,
	EKI_FRAME_SHADOW = 16, /* which is also where the window is gripped to resize it */
	EKI_FRAME_RADIUS = 8,
};

ek_view *eki_frame_create(ek_window *window);
void eki_frame_update(ek_view *frame);
/* 0 for a window that lies against the screen's edges or other windows. */
int eki_frame_shadow(ek_window_state state);

ek_view *eki_title_bar_create(ek_view *frame);
void eki_title_bar_update(ek_view *bar);
