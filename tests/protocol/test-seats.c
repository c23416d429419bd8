#include "script.h"

static void hold_everything(struct seat *holder)
{
	touch_down(holder, window.surface, 1, 10, 20);
	touch_frame(holder);
	pointer_enter(holder, window.surface, 30, 40);
	pointer_press(holder, BTN_LEFT);
	keyboard_layout(holder, "us", NULL, NULL);
	keyboard_enter(holder, window.surface, 0);
	key_down(holder, KEY_A);
	expect("finger began 10,20", "primary began 30,40", "press a");
}

static void expect_everything_cancelled(void)
{
	expect("finger cancelled 10,20", "primary cancelled 30,40", "cancel a");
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
	expect("cancel a");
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

static void every_version_is_bound_as_it_is_and_sent_only_its_requests(void **state)
{
	start(8, 0, RECORD_TOUCHES | RECORD_PRESSES);
	for (int version = 1; version <= 8; version++) {
		struct seat *added = seat_add(version, SEAT_ALL);
		settle();
		assert_int_equal(wl_resource_get_version(server_get(&wl_seat_interface, added)),
				 version);
		touch_down(added, window.surface, 1, 10, 20);
		touch_frame(added);
		seat_remove(added);

		/* A request that is too new would end the connection. */
		expect("finger began 10,20", "finger cancelled 10,20");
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
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
