/* A seat, whose devices come and go. A device that goes first cancels whatever it held. */
#pragma once

#include "wayland/display.h"
#include "wayland/selection.h"

struct eki_seat {
	struct wl_list link;
	struct eki_display *display;
	struct wl_seat *wl_seat;
	uint32_t name; /* of its global, and in input records */

	/* Each is NULL while the seat lacks the capability. */
	struct eki_touch *touch;
	struct eki_pointer *pointer;
	struct eki_keyboard *keyboard;
	struct eki_text_input_v1 *text_input_v1;
	struct eki_text_input_v3 *text_input_v3;
	struct eki_selections selections;

	/* Requests prove with these that the user asked for them. */
	uint32_t input_serial; /* of the latest key, button or touch */
	uint32_t serial;       /* the same, or of the keyboard's enter if that came later */
	uint32_t last_window;  /* that its keyboard entered */
	uint32_t press_serial; /* of the latest that went down */
	uint32_t touch_serial; /* the same, leaving keys out */
};

/* Takes `wl_seat` and joins the display's seats. */
void eki_seat_add(struct eki_display *display, struct wl_seat *wl_seat, uint32_t name);
void eki_seat_remove(struct eki_seat *seat);

/* Adds a record from this seat to the timeline, without or with the compositor's time. */
void eki_seat_report(struct eki_seat *seat, ek_input input);
void eki_seat_report_at(struct eki_seat *seat, uint32_t stamp, ek_input input);
void eki_seat_note_serial(struct eki_seat *seat, uint32_t serial, bool pressed);
/* A finger or a button went down. */
void eki_seat_note_touch(struct eki_seat *seat, uint32_t serial);
void eki_seat_note_keyboard_enter(struct eki_seat *seat, uint32_t serial);
/* The compositor is taking a touch over, and may never tell of its end. */
void eki_seat_cancel_touches(struct eki_seat *seat);
/* An operation of core/backend.h. */
void eki_seat_set_cursor(struct eki_backend *backend, uint32_t name, ek_cursor cursor);

/* The window's surface is going. The compositor owes us no leave and no up for it. */
void eki_seat_forget_window(struct eki_seat *seat, uint32_t window);
/* The display gained or lost an optional global. */
void eki_seat_globals_changed(struct eki_seat *seat);
/* Does the slow work that listeners put off: compiling a keymap, loading the cursor theme. */
void eki_seat_catch_up(struct eki_seat *seat);

static inline ek_point eki_point_from_fixed(wl_fixed_t x, wl_fixed_t y)
{
	return (ek_point){ wl_fixed_to_double(x), wl_fixed_to_double(y) };
}
