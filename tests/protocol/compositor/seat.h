/* Seats. Each function sends the one event that it is named for and no frame, unless it says so. */
#pragma once

#include "shell.h"

#include <linux/input-event-codes.h>
#include <xkbcommon/xkbcommon.h>

enum {
	SEAT_POINTER = WL_SEAT_CAPABILITY_POINTER,
	SEAT_KEYBOARD = WL_SEAT_CAPABILITY_KEYBOARD,
	SEAT_TOUCH = WL_SEAT_CAPABILITY_TOUCH,
	SEAT_ALL = SEAT_POINTER | SEAT_KEYBOARD | SEAT_TOUCH,

	VERTICAL = WL_POINTER_AXIS_VERTICAL_SCROLL,
	HORIZONTAL = WL_POINTER_AXIS_HORIZONTAL_SCROLL,
};

struct seat {
	struct wl_global *global;
	uint32_t capabilities;
	struct xkb_state *xkb;	/* NULL until keyboard_layout() */
	struct surface *cursor; /* what the client last set */
};

struct seat *seat_add(int version, uint32_t capabilities);
void seat_set_capabilities(struct seat *seat, uint32_t capabilities);
void seat_remove(struct seat *seat);

/* Puts the surface on an output of its own. Turns the loop, for the client to bind that. */
void show_at_scale(struct surface *surface, int scale);

void touch_down(struct seat *seat, struct surface *surface, int id, double x, double y);
void touch_motion(struct seat *seat, int id, double x, double y);
void touch_shape(struct seat *seat, int id, double major, double minor);
void touch_up(struct seat *seat, int id);
void touch_frame(struct seat *seat);
void touch_cancel(struct seat *seat);

/* Returns the serial. */
uint32_t pointer_enter(struct seat *seat, struct surface *surface, double x, double y);
void pointer_leave(struct seat *seat, struct surface *surface);
void pointer_motion(struct seat *seat, double x, double y);
void pointer_press(struct seat *seat, uint32_t button);
void pointer_release(struct seat *seat, uint32_t button);
void pointer_axis(struct seat *seat, uint32_t axis, double distance);
void pointer_axis_source(struct seat *seat, enum wl_pointer_axis_source source);
void pointer_axis_discrete(struct seat *seat, uint32_t axis, int clicks);
void pointer_axis_value120(struct seat *seat, uint32_t axis, int value120);
void pointer_axis_stop(struct seat *seat, uint32_t axis);
void pointer_frame(struct seat *seat);

/* Adds the global of pointer gestures. */
struct wl_global *gestures_add(void);
void pinch_begin(struct seat *seat, struct surface *surface);
void pinch_update(struct seat *seat, double dx, double dy, double scale, double degrees);
void pinch_end(struct seat *seat, bool cancelled);

/* Sends `length` bytes of text in a sealed file, and claims that there are `size`. */
void keyboard_keymap(struct seat *seat, enum wl_keyboard_keymap_format format, const char *text,
		     size_t length, size_t size);
/* Compiles and sends a keymap, with no NUL at its end. `variant` and `options` can be NULL. */
void keyboard_layout(struct seat *seat, const char *layout, const char *variant,
		     const char *options);
void keyboard_repeat_info(struct seat *seat, int rate, int delay_ms);
/* `held_key` can be 0. */
void keyboard_enter(struct seat *seat, struct surface *surface, uint32_t held_key);
void keyboard_leave(struct seat *seat, struct surface *surface);
void keyboard_modifiers(struct seat *seat, uint32_t depressed, uint32_t locked, uint32_t group);
/* These follow a key with the modifiers if it changed them, as a compositor does. */
void key_down(struct seat *seat, uint32_t code);
void key_up(struct seat *seat, uint32_t code);
void key_tap(struct seat *seat, uint32_t code);
