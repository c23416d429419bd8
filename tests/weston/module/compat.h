/* All that the module needs of libweston, whose API changes with each major version. To support
 * another one, check libweston.c against its sources and add it to known-versions. Positions are
 * the compositor's. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <wayland-server.h>

struct weston_compositor;

struct compat_box {
	int x, y, width, height;
};

/* Adds a seat with a touchscreen, a pointer and a keyboard. Returns the display, or NULL. */
struct wl_display *compat_start(struct weston_compositor *compositor);
void compat_exit(void);

/* `type` is WL_TOUCH_DOWN, WL_TOUCH_MOTION or WL_TOUCH_UP. */
void compat_touch(int type, int finger, double x, double y);
void compat_touch_frame(void);
void compat_touch_cancel(void);

void compat_pointer_motion(double x, double y);
void compat_pointer_button(int code, bool pressed);
/* `amount` counts clicks for a wheel, and pixels for fingers, which lift at 0. */
void compat_pointer_axis(enum wl_pointer_axis_source source, enum wl_pointer_axis axis,
			 double amount);

void compat_key(int code, bool pressed);
bool compat_set_layout(const char *layout);

/* Whether a wl_surface is a toplevel or a popup. */
bool compat_is_window(struct wl_resource *surface);
/* False if no window shows. */
bool compat_front_window(struct compat_box *box);
bool compat_move_front_window(double x, double y);
/* How many xdg_popups show. */
int compat_count_popups(void);
/* False if no on-screen keyboard shows. */
bool compat_input_panel(struct compat_box *box);
/* Whether a repaint, and so a frame callback, is still to come. */
bool compat_is_repainting(void);
/* The output's last frame as 0xAARRGGBB, top row first. The caller frees it. NULL on failure. */
uint32_t *compat_read_screen(int *width, int *height);
