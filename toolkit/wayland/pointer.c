/* Motion and buttons are reported as they arrive, not at `frame`: a release, a leave and an enter
 * can share a frame, and each belongs to the focus of its own moment. Only axes wait. */
#include "wayland/pointer.h"

#include "wayland/cursor.h"
#include "wayland/pinch.h"
#include "wayland/scroll.h"
#include "wayland/surface.h"

#include <linux/input-event-codes.h>

struct eki_pointer {
	struct eki_seat *seat;
	struct wl_pointer *wl_pointer;
	uint32_t focus; /* a window, or 0 */
	wl_fixed_t x, y;
	bool handed_over; /* the toolkit was told that it left */
	struct eki_scroll scroll;
	struct eki_cursor cursor;
	struct eki_pinch *pinch; /* NULL without pointer gestures */
};

static ek_buttons button_from_evdev(uint32_t code)
{
	switch (code) {
	case BTN_LEFT:
		return EK_BUTTON_PRIMARY;
	case BTN_RIGHT:
		return EK_BUTTON_SECONDARY;
	case BTN_MIDDLE:
		return EK_BUTTON_MIDDLE;
	case BTN_SIDE:
	case BTN_BACK:
		return EK_BUTTON_BACK;
	case BTN_EXTRA:
	case BTN_FORWARD:
		return EK_BUTTON_FORWARD;
	default:
		return EK_BUTTON_NONE;
	}
}

static ek_input motion_to(struct eki_pointer *pointer, wl_fixed_t x, wl_fixed_t y)
{
	pointer->x = x;
	pointer->y = y;
	pointer->handed_over = false;
	return (ek_input){
		.type = EK_INPUT_POINTER_MOTION,
		.window = pointer->focus,
		.pointer.position = eki_point_from_fixed(x, y),
	};
}

/* The compositor did not take the pointer after all, and it has not moved. */
static void take_back(struct eki_pointer *pointer, uint32_t stamp)
{
	if (pointer->focus && pointer->handed_over)
		eki_seat_report_at(pointer->seat, stamp,
				   motion_to(pointer, pointer->x, pointer->y));
}

static void drop_focus(struct eki_pointer *pointer)
{
	if (pointer->focus) {
		eki_scroll_end_frame(&pointer->scroll, pointer->seat);
		eki_seat_report(pointer->seat, (ek_input){ .type = EK_INPUT_POINTER_LEAVE });
	}
	pointer->focus = 0;
	pointer->scroll = (struct eki_scroll){ 0 };
	eki_cursor_leave(&pointer->cursor);
}

static void handle_enter(void *data, struct wl_pointer *wl_pointer, uint32_t serial,
			 struct wl_surface *surface, wl_fixed_t x, wl_fixed_t y)
{
	struct eki_pointer *pointer = data;
	drop_focus(pointer);
	pointer->focus = eki_surface_window(surface);
	if (!pointer->focus)
		return;

	eki_cursor_enter(&pointer->cursor, serial);
	eki_seat_report(pointer->seat, motion_to(pointer, x, y));
}

static void handle_leave(void *data, struct wl_pointer *wl_pointer, uint32_t serial,
			 struct wl_surface *surface)
{
	drop_focus(data);
}

static void handle_motion(void *data, struct wl_pointer *wl_pointer, uint32_t stamp, wl_fixed_t x,
			  wl_fixed_t y)
{
	struct eki_pointer *pointer = data;
	if (pointer->focus)
		eki_seat_report_at(pointer->seat, stamp, motion_to(pointer, x, y));
}

static void handle_button(void *data, struct wl_pointer *wl_pointer, uint32_t serial,
			  uint32_t stamp, uint32_t code, uint32_t state)
{
	struct eki_pointer *pointer = data;
	bool pressed = state == WL_POINTER_BUTTON_STATE_PRESSED;
	ek_input input = {
		.type = pressed ? EK_INPUT_BUTTON_DOWN : EK_INPUT_BUTTON_UP,
		.button = button_from_evdev(code),
	};
	if (pressed) {
		eki_seat_note_touch(pointer->seat, serial);
		take_back(pointer, stamp);
	} else {
		eki_seat_note_serial(pointer->seat, serial, false);
	}
	if (pointer->focus && input.button != EK_BUTTON_NONE)
		eki_seat_report_at(pointer->seat, stamp, input);
}

static void handle_frame(void *data, struct wl_pointer *wl_pointer)
{
	struct eki_pointer *pointer = data;
	if (pointer->focus)
		eki_scroll_end_frame(&pointer->scroll, pointer->seat);
}

static void handle_axis(void *data, struct wl_pointer *wl_pointer, uint32_t stamp, uint32_t axis,
			wl_fixed_t distance)
{
	struct eki_pointer *pointer = data;
	take_back(pointer, stamp);
	eki_scroll_add_distance(&pointer->scroll, stamp, axis, wl_fixed_to_double(distance));
	if (wl_pointer_get_version(wl_pointer) < WL_POINTER_FRAME_SINCE_VERSION)
		handle_frame(pointer, wl_pointer);
}

static void handle_axis_source(void *data, struct wl_pointer *wl_pointer, uint32_t source)
{
	struct eki_pointer *pointer = data;
	eki_scroll_set_source(&pointer->scroll, source);
}

static void handle_axis_stop(void *data, struct wl_pointer *wl_pointer, uint32_t stamp,
			     uint32_t axis)
{
	struct eki_pointer *pointer = data;
	eki_scroll_stop(&pointer->scroll, stamp, axis);
}

static void handle_axis_discrete(void *data, struct wl_pointer *wl_pointer, uint32_t axis,
				 int32_t discrete)
{
	struct eki_pointer *pointer = data;
	eki_scroll_add_discrete(&pointer->scroll, axis, discrete);
}

static void handle_axis_value120(void *data, struct wl_pointer *wl_pointer, uint32_t axis,
				 int32_t value120)
{
	struct eki_pointer *pointer = data;
	eki_scroll_add_value120(&pointer->scroll, axis, value120);
}

static const struct wl_pointer_listener pointer_listener = {
	.enter = handle_enter,
	.leave = handle_leave,
	.motion = handle_motion,
	.button = handle_button,
	.axis = handle_axis,
	.frame = handle_frame,
	.axis_source = handle_axis_source,
	.axis_stop = handle_axis_stop,
	.axis_discrete = handle_axis_discrete,
	.axis_value120 = handle_axis_value120,
};

struct eki_pointer *eki_pointer_create(struct eki_seat *seat)
{
	struct eki_pointer *pointer = g_new0(struct eki_pointer, 1);
	pointer->seat = seat;
	pointer->wl_pointer = wl_seat_get_pointer(seat->wl_seat);
	wl_pointer_add_listener(pointer->wl_pointer, &pointer_listener, pointer);
	eki_pointer_gestures_changed(pointer);
	return pointer;
}

void eki_pointer_destroy(struct eki_pointer *pointer)
{
	g_clear_pointer(&pointer->pinch, eki_pinch_destroy);
	drop_focus(pointer);
	if (wl_pointer_get_version(pointer->wl_pointer) >= WL_POINTER_RELEASE_SINCE_VERSION)
		wl_pointer_release(pointer->wl_pointer);
	else
		wl_pointer_destroy(pointer->wl_pointer);
	eki_cursor_finish(&pointer->cursor);
	g_free(pointer);
}

void eki_pointer_forget_window(struct eki_pointer *pointer, uint32_t window)
{
	if (pointer->focus == window)
		drop_focus(pointer);
}

void eki_pointer_gestures_changed(struct eki_pointer *pointer)
{
	if (!pointer->seat->display->gestures)
		g_clear_pointer(&pointer->pinch, eki_pinch_destroy);
	else if (!pointer->pinch)
		pointer->pinch = eki_pinch_create(pointer->seat, pointer->wl_pointer);
}

void eki_pointer_catch_up(struct eki_pointer *pointer)
{
	struct eki_display *display = pointer->seat->display;
	const struct eki_surface *surface = eki_surface_find(display, pointer->focus);
	if (surface)
		eki_cursor_update(&pointer->cursor, display, pointer->wl_pointer,
				  surface->configure.configure.scale);
}

void eki_pointer_hand_over(struct eki_pointer *pointer)
{
	pointer->handed_over = true;
	eki_seat_report(pointer->seat, (ek_input){ .type = EK_INPUT_POINTER_LEAVE });
}

void eki_pointer_set_cursor(struct eki_pointer *pointer, ek_cursor cursor)
{
	pointer->cursor.wanted = cursor;
}
