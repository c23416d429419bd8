/* A compositor that leaves the frame to us. */
#pragma once

#include "../fixture/fixture.h"

enum { SHADOW = 16, TITLE_BAR = 44, CONTENT_TOP = SHADOW + TITLE_BAR };

/* The size is that of the window's geometry. Returns once the window is painted. */
void configure_framed(ek_window *target, int width, int height, ek_window_state state);
/* Where its content lies in a window. */
ek_rect content_rect(ek_window *target);
