#include "script.h"

static void hold_everything(struct seat *holder)
{
	touch_down(holder, window.surface, 1, 10, 20);
	touch_frame(holder);
	pointer_enter(holder, window.surface, 30, 40);
	pointer_press(holder, BTN_LEFT);
	keyboard_layout(holder, "us", NULL, NULL);
	keyboard_enter(holder, window.surface, 0);
	/* It does not repeat, as a letter would on a seat too old to turn that off. */
	key_down(holder, KEY_RIGHTMETA);
	keyboard_modifiers(holder, 0, 0, 0);
	expect("finger began 10,20", "primary began 30,40", "press Super_R");
}

static void expect_everything_cancelled(void)
{
	expect("finger cancelled 10,20", "primary cancelled 30,40", "cancel Super_R");
}

static void window_shows_with_no_seat_and_a_late_one_works(void **state)
{
	journal.recording = RECORD_TOUCHES | RECORD_PRESSES;
	start_compositor();
	connect_app();
	window = open_window(NULL);
	assert_int_equal(window.surface->frames, 1);

	seat = seat_add(8, SEAT_ALL);
	expect_nothing();
	hold_everything(seat);
}

static void repeated_capabilities_change_nothing(void **state)
{
	start(8, SEAT_ALL, RECORD_TOUCHES | RECORD_PRESSES);
	hold_everything(seat);
	forget();
	seat_set_capabilities(seat, SEAT_ALL);
	expect_no_requests("");
	expect_nothing();
}

static void device_that_goes_cancels_what_it_held_and_can_return(void **state)
{
	start(8, SEAT_ALL, RECORD_TOUCHES | RECORD_PRESSES);
	hold_everything(seat);
	seat_set_capabilities(seat, SEAT_POINTER | SEAT_KEYBOARD);
	expect("finger cancelled 10,20");
	seat_set_capabilities(seat, SEAT_KEYBOARD);
	expect("primary cancelled 30,40");
	seat_set_capabilities(seat, 0);
	expect("cancel Super_R");
	expect_requests(".*release", "wl_touch.release", "wl_pointer.release",
			"wl_keyboard.release");

	seat_set_capabilities(seat, SEAT_ALL);
	expect_nothing();
	hold_everything(seat);
}

static void seat_that_goes_cancels_what_it_held(void **state)
{
	start(8, SEAT_ALL, RECORD_TOUCHES | RECORD_PRESSES);
	hold_everything(seat);
	seat_remove(seat);
	expect_everything_cancelled();
	expect_requests(".*release", "wl_touch.release", "wl_pointer.release",
			"wl_keyboard.release", "wl_seat.release");
}

static void scroll_one_click(struct seat *scroller, int version)
{
	if (version >= WL_POINTER_AXIS_VALUE120_SINCE_VERSION)
		pointer_axis_value120(scroller, VERTICAL, 120);
	else if (version >= WL_POINTER_AXIS_DISCRETE_SINCE_VERSION)
		pointer_axis_discrete(scroller, VERTICAL, 1);
	pointer_axis(scroller, VERTICAL, 10);
	if (version >= WL_POINTER_FRAME_SINCE_VERSION)
		pointer_frame(scroller);
}

static void every_version_is_bound_as_it_is_and_sent_only_its_requests(void **state)
{
	start(8, 0, RECORD_TOUCHES | RECORD_PRESSES | RECORD_SCROLL);
	for (int version = 1; version <= 8; version++) {
		struct seat *added = seat_add(version, SEAT_ALL);
		settle();
		assert_int_equal(wl_resource_get_version(server_get(&wl_seat_interface, added)),
				 version);
		hold_everything(added);
		scroll_one_click(added, version);
		expect(version < WL_POINTER_AXIS_DISCRETE_SINCE_VERSION ? "wheel 0,10"
									: "wheel 0,48");

		/* A request that is too new would end the connection. */
		seat_remove(added);
		expect_everything_cancelled();
		const char *devices = "wl_touch.release | wl_pointer.release | wl_keyboard.release";
		if (version >= WL_SEAT_RELEASE_SINCE_VERSION)
			expect_requests(".*release", devices, "wl_seat.release");
		else
			expect_requests(".*release", version >= WL_POINTER_RELEASE_SINCE_VERSION
							     ? devices
							     : NULL);
	}
}

static void seats_keep_their_fingers_apart(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	struct seat *second = seat_add(8, SEAT_TOUCH);
	settle();

	touch_down(seat, window.surface, 1, 10, 20);
	touch_down(second, window.surface, 1, 30, 40);
	touch_frame(second);
	expect("finger began 30,40");
	touch_frame(seat);
	touch_cancel(second);
	touch_up(seat, 1);
	expect("finger began 10,20", "finger cancelled 30,40", "finger ended 10,20");
}

static void seats_keep_their_keymaps_and_modifiers_apart(void **state)
{
	start(8, SEAT_KEYBOARD, RECORD_TEXT);
	struct seat *second = seat_add(8, SEAT_KEYBOARD);
	settle();
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_layout(second, "fr", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	keyboard_enter(second, window.surface, 0);

	key_down(seat, KEY_LEFTSHIFT);
	key_tap(second, KEY_Q);
	key_tap(seat, KEY_Q);
	expect("text a", "text Q");
}

static void seats_keep_their_pointers_apart_and_one_outlives_the_other(void **state)
{
	start(8, SEAT_POINTER, RECORD_TOUCHES | RECORD_SCROLL);
	struct seat *second = seat_add(8, SEAT_POINTER);
	settle();
	pointer_enter(seat, window.surface, 10, 20);
	pointer_enter(second, window.surface, 30, 40);
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(second);
	expect_nothing();
	assert_ptr_not_equal(seat->cursor, second->cursor);

	pointer_frame(seat);
	pointer_press(seat, BTN_LEFT);
	pointer_release(second, BTN_LEFT);
	pointer_press(second, BTN_LEFT);
	seat_remove(second);
	pointer_release(seat, BTN_LEFT);
	expect("wheel 0,10", "primary began 10,20", "primary began 30,40",
	       "primary cancelled 30,40", "primary ended 10,20");
}

static void seat_can_go_before_it_has_been_bound(void **state)
{
	start(8, 0, RECORD_ALL);
	seat_remove(seat_add(8, SEAT_ALL));
	expect_requests("wl_seat", "wl_seat.release");
	assert_int_equal(server_count(&wl_seat_interface), 1);
}

static void seat_may_come_after_the_globals_that_it_needs(void **state)
{
	journal.recording = RECORD_SCROLL;
	start_compositor();
	gestures_add();
	seat = seat_add(8, SEAT_POINTER);
	connect_app();
	window = open_window(NULL);
	pointer_enter(seat, window.surface, 10, 20);
	pinch_begin(seat, window.surface);
	expect("pinch began 0,0 x1 0°");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(window_shows_with_no_seat_and_a_late_one_works),
		SCRIPT(repeated_capabilities_change_nothing),
		SCRIPT(device_that_goes_cancels_what_it_held_and_can_return),
		SCRIPT(seat_that_goes_cancels_what_it_held),
		SCRIPT(every_version_is_bound_as_it_is_and_sent_only_its_requests),
		SCRIPT(seats_keep_their_fingers_apart),
		SCRIPT(seats_keep_their_keymaps_and_modifiers_apart),
		SCRIPT(seats_keep_their_pointers_apart_and_one_outlives_the_other),
		SCRIPT(seat_can_go_before_it_has_been_bound),
		SCRIPT(seat_may_come_after_the_globals_that_it_needs),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
