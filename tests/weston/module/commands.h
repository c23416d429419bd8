/* What the rig and its weston module say to each other: one command, then one reply, each a packet
 * on a SOCK_SEQPACKET socket. Both come from one build, so they are plain structs. */
#pragma once

#include <stdbool.h>

#include "compat.h"

/* The module finds the socket at this descriptor. weston exits when the other end closes. */
enum { COMMAND_FD = 3 };

enum command_type {
	COMMAND_STATUS,	    /* does nothing but get a reply */
	COMMAND_TOUCH_DOWN, /* `code` is the finger, at `x`, `y` */
	COMMAND_TOUCH_MOTION,
	COMMAND_TOUCH_UP,
	COMMAND_TOUCH_FRAME,
	COMMAND_TOUCH_CANCEL,
	COMMAND_POINTER_MOTION, /* to `x`, `y` */
	COMMAND_BUTTON,		/* evdev `code`, `pressed` */
	COMMAND_WHEEL,		/* `code` is the axis, by `amount` clicks */
	COMMAND_TOUCHPAD,	/* the same in pixels; 0 lifts the fingers */
	COMMAND_KEYS,	/* presses and releases `keys` in order, with no time to repeat between */
	COMMAND_LAYOUT, /* `text` names an XKB layout */
	COMMAND_CLOSE,	/* asks every toplevel to close */
	COMMAND_MOVE,	/* the front window, to `x`, `y` */
	COMMAND_RESET_DAMAGE,
	COMMAND_SCREENSHOT, /* writes bare pixels to the file named by `text` */
};

enum { MAX_KEY_CHANGES = 8 };

struct command {
	enum command_type type;
	int code;
	bool pressed;
	double x, y, amount;
	int keys[MAX_KEY_CHANGES]; /* evdev codes, negative to release, up to the first 0 */
	char text[256];
};

/* What windows have sent since COMMAND_RESET_DAMAGE, in the clients' own coordinates. */
struct damage {
	int frames; /* commits with damage; one that only acknowledges a configure has none */
	long pixels;
	struct compat_box extents;
};

struct reply {
	bool ok;
	unsigned long requests; /* from all clients so far */
	bool repainting;
	bool has_window;
	struct compat_box window; /* the front one */
	int popups;
	bool has_input_method, has_panel;
	struct compat_box panel; /* the on-screen keyboard */
	struct damage damage;
	int screen_width, screen_height; /* only for a screenshot */
};
