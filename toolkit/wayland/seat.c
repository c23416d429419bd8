#include "wayland/seat.h"

#include "wayland/keyboard.h"
#include "wayland/pointer.h"
#include "wayland/text_input.h"
#include "wayland/touch.h"

static void set_capabilities(struct eki_seat *seat, uint32_t capabilities)
{
	if (!(capabilities & WL_SEAT_CAPABILITY_TOUCH))
		g_clear_pointer(&seat->touch, eki_touch_destroy);
	else if (!seat->touch)
		seat->touch = eki_touch_create(seat);

	if (!(capabilities & WL_SEAT_CAPABILITY_POINTER))
		g_clear_pointer(&seat->pointer, eki_pointer_destroy);
	else if (!seat->pointer)
		seat->pointer = eki_pointer_create(seat);

	if (!(capabilities & WL_SEAT_CAPABILITY_KEYBOARD))
		g_clear_pointer(&seat->keyboard, eki_keyboard_destroy);
	else if (!seat->keyboard)
		seat->keyboard = eki_keyboard_create(seat);
}

static void handle_capabilities(void *data, struct wl_seat *wl_seat, uint32_t capabilities)
{
	set_capabilities(data, capabilities);
}

static void handle_name(void *data, struct wl_seat *wl_seat, const char *name)
{
	/* Records tell seats apart by number. */
}

static const struct wl_seat_listener seat_listener = {
	.capabilities = handle_capabilities,
	.name = handle_name,
};

void eki_seat_add(struct eki_display *display, struct wl_seat *wl_seat, uint32_t name)
{
	struct eki_seat *seat = g_new(struct eki_seat, 1);
	*seat = (struct eki_seat){ .display = display, .wl_seat = wl_seat, .name = name };
	wl_seat_add_listener(wl_seat, &seat_listener, seat);
	wl_list_insert(display->seats.prev, &seat->link);
	eki_seat_globals_changed(seat);
}

void eki_seat_remove(struct eki_seat *seat)
{
	set_capabilities(seat, 0);
	eki_selections_finish(seat);
	eki_text_inputs_finish(seat);
	if (seat->display->last_seat == seat)
		seat->display->last_seat = NULL;
	if (wl_seat_get_version(seat->wl_seat) >= WL_SEAT_RELEASE_SINCE_VERSION)
		wl_seat_release(seat->wl_seat);
	else
		wl_seat_destroy(seat->wl_seat);
	wl_list_remove(&seat->link);
	g_free(seat);
}

void eki_seat_report(struct eki_seat *seat, ek_input input)
{
	input.seat = seat->name;
	eki_timeline_add(&seat->display->timeline, input);
}

void eki_seat_report_at(struct eki_seat *seat, uint32_t stamp, ek_input input)
{
	input.seat = seat->name;
	eki_timeline_add_stamped(&seat->display->timeline, stamp, input);
}

static void note_use(struct eki_seat *seat, uint32_t serial)
{
	if (seat->display->last_seat && seat->display->last_seat != seat)
		eki_selections_prefer(seat);
	seat->display->last_seat = seat;
	seat->serial = serial;
}

void eki_seat_note_serial(struct eki_seat *seat, uint32_t serial, bool pressed)
{
	note_use(seat, serial);
	seat->input_serial = serial;
	if (pressed)
		seat->press_serial = serial;
}

void eki_seat_note_touch(struct eki_seat *seat, uint32_t serial)
{
	eki_seat_note_serial(seat, serial, true);
	seat->touch_serial = serial;
	/* It may move the focus or the caret, and an accent must not follow them there. */
	if (seat->keyboard)
		eki_keyboard_abandon_sequence(seat->keyboard);
}

void eki_seat_note_keyboard_enter(struct eki_seat *seat, uint32_t serial)
{
	note_use(seat, serial);
	if (seat->text_input_v1)
		eki_text_input_v1_refocus(seat->text_input_v1);
}

void eki_seat_cancel_touches(struct eki_seat *seat)
{
	if (seat->touch)
		eki_touch_cancel(seat->touch);
	if (seat->pointer)
		eki_pointer_hand_over(seat->pointer);
	eki_timeline_deliver(&seat->display->timeline);
}

void eki_seat_set_cursor(struct eki_backend *backend, uint32_t name, ek_cursor cursor)
{
	struct eki_seat *seat;
	wl_list_for_each (seat, &eki_display_from_backend(backend)->seats, link) {
		if (seat->name == name && seat->pointer)
			eki_pointer_set_cursor(seat->pointer, cursor);
	}
}

void eki_seat_forget_window(struct eki_seat *seat, uint32_t window)
{
	if (seat->touch)
		eki_touch_forget_window(seat->touch, window);
	if (seat->pointer)
		eki_pointer_forget_window(seat->pointer, window);
	if (seat->keyboard)
		eki_keyboard_forget_window(seat->keyboard, window);
	if (seat->text_input_v1)
		eki_text_input_v1_forget_window(seat->text_input_v1, window);
}

void eki_seat_globals_changed(struct eki_seat *seat)
{
	eki_selections_update(seat);
	eki_text_inputs_update(seat);
	if (seat->pointer)
		eki_pointer_gestures_changed(seat->pointer);
}

void eki_seat_catch_up(struct eki_seat *seat)
{
	if (seat->keyboard)
		eki_keyboard_catch_up(seat->keyboard);
	if (seat->pointer)
		eki_pointer_catch_up(seat->pointer);
}
