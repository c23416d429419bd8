/* For an app made with the `headless` option. Its clock moves only when told to, its input comes
 * from ek_app_post_input(), and its windows paint into memory at 60 frames a second. */
#pragma once

#include <ekiden/color.h>
#include <ekiden/input.h>

EK_BEGIN_DECLS

/* Handles all that is waiting, then moves the clock on by `seconds`, which can be 0, running each
 * timer and frame at its time. */
void ek_headless_advance(ek_app *app, double seconds);

/* True if no timer runs and no frame is due, so that the app would sleep until the next input. */
bool ek_headless_is_idle(ek_app *app);

/* How many frames the window has shown. */
size_t ek_headless_frame_count(ek_window *window);
/* How many device pixels its last frame reported as changed. */
size_t ek_headless_damaged_pixels(ek_window *window);
/* One device pixel of its last frame, premultiplied; clear outside it. */
ek_color ek_headless_pixel(ek_window *window, int x, int y);
/* Writes its last frame. False, with the cause logged, if that fails. */
bool ek_headless_save_png(ek_window *window, const char *path);

EK_END_DECLS
