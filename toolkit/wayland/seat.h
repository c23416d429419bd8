/* A seat, whose devices come and go. A device that goes first cancels whatever it held. */
#pragma once

#include "wayland/display.h"

struct eki_seat {
	struct wl_list link;
	struct eki_display *display;
	struct wl_seat *wl_seat;
	uint32_t name; /* of its global, and in input records */

	/* Each is NULL while the seat lacks the capability. */
	struct eki_touch *touch;
	struct eki_pointer *pointer;
	struct eki_keyboard *keyboard;
};

/* Takes `wl_seat` and joins the display's seats. */
void eki_seat_add(struct eki_display *display, struct wl_seat *wl_seat, uint32_t name);
void eki_seat_remove(struct eki_seat *seat);

/* Adds a record from this seat to the timeline, without or with the compositor's time. */
void eki_seat_report(struct eki_seat *seat, ek_input input);
void eki_seat_report_at(struct eki_seat *seat, uint32_t stamp, ek_input input);

/* The window's surface is going. The compositor owes us no leave and no up for it. */
void eki_seat_forget_window(struct eki_seat *seat, uint32_t window);
/* The display gained or lost its pointer gestures. */
void eki_seat_gestures_changed(struct eki_seat *seat);
/* Does the slow work that listeners put off: compiling a keymap, loading the cursor theme. */
void eki_seat_catch_up(struct eki_seat *seat);

static inline ek_point eki_point_from_fixed(wl_fixed_t x, wl_fixed_t y)
{
	return (ek_point){ wl_fixed_to_double(x), wl_fixed_to_double(y) };
}
