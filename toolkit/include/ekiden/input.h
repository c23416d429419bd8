/* The input record: all that a back end tells the toolkit, as plain data. Wayland and tests both
 * enter here, so a test's input takes the same way as a user's. */
#pragma once

#include <ekiden/clipboard.h>
#include <ekiden/event.h>
#include <ekiden/window.h>

EK_BEGIN_DECLS

/* What happened, and which member of the record says more. */
typedef enum ek_input_type {
	/* `touch`. Nothing is delivered before the seat's next frame. A down for a live id cancels
	 * the old contact; other records for an unknown id are ignored. An up has no position. */
	EK_INPUT_TOUCH_DOWN,
	EK_INPUT_TOUCH_MOTION,
	EK_INPUT_TOUCH_SHAPE, /* only the radius changes */
	EK_INPUT_TOUCH_UP,
	EK_INPUT_TOUCH_FRAME,
	EK_INPUT_TOUCH_CANCEL, /* ends every contact of the seat at once */

	EK_INPUT_POINTER_MOTION, /* `pointer`; entering a window is a motion too */
	EK_INPUT_POINTER_LEAVE,	 /* cancels a held button, a scroll and a pinch */
	EK_INPUT_BUTTON_DOWN,	 /* `button`, at the last motion's place */
	EK_INPUT_BUTTON_UP,	 /* ignored without its down */
	EK_INPUT_SCROLL,	 /* `scroll` */
	EK_INPUT_PINCH,		 /* `pinch` */

	EK_INPUT_KEYBOARD_ENTER,
	EK_INPUT_KEYBOARD_LEAVE, /* cancels the seat's held keys */
	EK_INPUT_MODIFIERS,	 /* `modifiers` */
	EK_INPUT_KEY_DOWN,	 /* `key` */
	EK_INPUT_KEY_REPEAT,	 /* `key`; ignored without its down */
	EK_INPUT_KEY_UP,	 /* only `key.code`; ignored without its down */

	EK_INPUT_CONFIGURE, /* `configure` */
	EK_INPUT_CLOSE,	    /* the user asks to close the window */
	EK_INPUT_FRAME,	    /* the window may paint again */

	EK_INPUT_SHAKE,	 /* `shake`: began, and then ended or cancelled */
	EK_INPUT_REMOTE, /* `remote`; dropped unless the app has asked for remote control */
	EK_INPUT_TEXT,	 /* `text`: one edit by an input method, for the window's first responder */
	EK_INPUT_OFFER,	 /* `offer`: what a clipboard now holds */
	EK_INPUT_DATA,	 /* `data`: the answer to a read of a clipboard or a drop */

	EK_INPUT_DRAG_ENTER,  /* all of `drag`: one comes over the window, in place of any other */
	EK_INPUT_DRAG_MOTION, /* `drag.position`, and the `operations` that the source now allows */
	EK_INPUT_DRAG_LEAVE,
	EK_INPUT_DRAG_DROP, /* `drag.operations`: the agreed one, or none. No leave follows */
	EK_INPUT_DRAG_END,  /* `drag.id`, and in `operations` what came of a drag from this app */
} ek_input_type;

/* What a scroll comes from. */
typedef enum ek_scroll_kind {
	EK_SCROLL_WHEEL,   /* a step that stands alone */
	EK_SCROLL_FINGERS, /* part of a stroke on a touchpad */
	EK_SCROLL_LIFT,	   /* the end of that stroke */
} ek_scroll_kind;

/* One click of a wheel scrolls this many logical pixels. */
enum { EK_WHEEL_STEP = 48 };

/* A key, as the keymap has translated it. */
typedef struct ek_input_key {
	uint32_t code;		  /* evdev */
	ek_keysym keysym;	  /* with the modifiers applied */
	ek_keysym base_keysym;	  /* for shortcuts: Latin layout, no Shift; 0: `keysym` */
	ek_keysym shifted_keysym; /* the same with Shift as it is held; 0: `keysym` */
	char characters[64];	  /* see ek_press_characters() */
	char plain_characters[8];
} ek_input_key;

/* One record. Its type names the member of the union that counts. */
typedef struct ek_input {
	size_t size;
	ek_input_type type;
	uint32_t seat;	 /* any number that tells seats apart */
	uint32_t window; /* ek_window_id(), for a touch down, a pointer motion, a keyboard or drag
			    enter and a configure, close, frame or text; a record for an unknown
			    window is dropped */
	double time;	 /* on the clock of ek_now(); 0 is now */
	__extension__ union {
		struct {
			int32_t id;
			ek_point position;
			double radius;
		} touch;
		struct {
			ek_point position;
		} pointer;
		ek_buttons button;
		struct {
			ek_scroll_kind kind;
			ek_point delta; /* see ek_event_delta() */
		} scroll;
		struct {
			ek_phase phase;
			ek_point delta;
			double scale;	 /* since the beginning */
			double rotation; /* radians clockwise since the previous record */
		} pinch;
		ek_modifiers modifiers;
		ek_input_key key;
		struct {
			int32_t width, height; /* 0: the window's own choice */
			double scale;	       /* 0: as it was */
			ek_window_state state;
			bool needs_frame; /* the compositor draws none */
		} configure;
		ek_phase shake;
		ek_remote_command remote;
		/* The old preedit goes; then these apply in their order. The strings can
		 * be NULL. */
		struct {
			uint32_t delete_before, delete_after; /* bytes around the selection */
			const char *commit;
			const char *preedit;
			int32_t cursor_start, cursor_end; /* bytes into it; -1 hides the cursor */
		} text;
		struct {
			ek_clipboard clipboard;
			bool is_ours;	   /* it holds what this app last set */
			const char *types; /* else its MIME types, one to a line, or NULL */
		} offer;
		struct {
			uint32_t request;  /* reads count from 1 */
			const void *bytes; /* NULL if the read failed */
			size_t length;
		} data;
		struct {
			uint32_t id; /* names the offer; at an end, the app's drag, from 1 on */
			ek_drag_operations operations;
			ek_point position;
			bool is_ours;	   /* it is the one that this app started on the seat */
			const char *types; /* else its MIME types, one to a line */
		} drag;
	};
} ek_input;

/* Queues a copy of the record, and of all that it points to, for the loop's next turn. */
void ek_app_post_input(ek_app *app, const ek_input *input);

EK_END_DECLS
