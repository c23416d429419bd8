#include "script.h"

enum { RATE = 100, DELAY_MS = 10 };

/* In seconds: by then a key that repeats has done so twice. */
static const double two_repeats = 0.03;

static void start_on(const char *variant)
{
	start(8, SEAT_KEYBOARD, RECORD_PRESSES);
	keyboard_layout(seat, "us", variant, NULL);
	keyboard_repeat_info(seat, RATE, DELAY_MS);
	keyboard_enter(seat, window.surface, 0);
}

static void start_repeating_a(void)
{
	start_on(NULL);
	key_down(seat, KEY_A);
	await("repeat a");
}

static void expect_no_more_repeats(void)
{
	outlast(two_repeats);
	expect_nothing();
}

static void held_key_repeats_until_its_release(void **state)
{
	start_repeating_a();
	await("repeat a");
	key_up(seat, KEY_A);
	ignore("repeat a");
	expect("release a");
	expect_no_more_repeats();
}

static void repeat_waits_for_the_delay(void **state)
{
	start_on(NULL);
	keyboard_repeat_info(seat, RATE, INT32_MAX);
	key_down(seat, KEY_A);
	expect("press a");
	expect_no_more_repeats();
}

static void rate_zero_turns_repeat_off(void **state)
{
	start_repeating_a();
	keyboard_repeat_info(seat, 0, DELAY_MS);
	ignore("repeat a");
	key_down(seat, KEY_B);
	expect("press b");
	expect_no_more_repeats();
}

static void seat_too_old_to_give_a_rate_still_repeats(void **state)
{
	start(3, SEAT_KEYBOARD, RECORD_PRESSES);
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_enter(seat, window.surface, 0);
	key_down(seat, KEY_A);
	await("repeat a");
	key_up(seat, KEY_A);
	ignore("repeat a");
	expect("release a");
}

static void only_the_release_of_the_repeating_key_stops_it(void **state)
{
	start_repeating_a();
	key_down(seat, KEY_B);
	key_up(seat, KEY_A);
	await("release a");
	await("repeat b");
	key_up(seat, KEY_B);
	ignore("repeat b");
	expect("release b");
	expect_no_more_repeats();
}

static void modifier_does_not_repeat(void **state)
{
	start_on(NULL);
	key_down(seat, KEY_LEFTSHIFT);
	expect("press Shift_L");
	expect_no_more_repeats();
}

static void modifier_changes_what_a_held_key_repeats(void **state)
{
	start_repeating_a();
	key_down(seat, KEY_LEFTSHIFT);
	await("repeat A shift");
	keyboard_repeat_info(seat, 0, 0);
	ignore("repeat A shift");
	expect_nothing();
}

static void keys_of_a_compose_sequence_do_not_repeat(void **state)
{
	start_on("intl");
	key_down(seat, KEY_APOSTROPHE);
	expect("press dead_acute");
	expect_no_more_repeats();
	key_down(seat, KEY_E);
	expect("press e");
	expect_no_more_repeats();
}

static void release_and_stall(const ek_event *event)
{
	journal.on_event = NULL;
	key_up(seat, KEY_A);
	server_flush();
	g_usleep((gulong)(two_repeats * G_USEC_PER_SEC));
}

static void slow_handler_makes_no_false_repeat(void **state)
{
	start_on(NULL);
	journal.on_event = release_and_stall;
	key_down(seat, KEY_A);
	expect("press a", "release a");
	expect_no_more_repeats();
}

static void leave_stops_the_repeat(void **state)
{
	start_repeating_a();
	keyboard_leave(seat, window.surface);
	keyboard_enter(seat, window.surface, KEY_A);
	ignore("repeat a");
	expect("cancel a");
	expect_no_more_repeats();
}

static void unplugging_stops_the_repeat(void **state)
{
	start_repeating_a();
	seat_set_capabilities(seat, 0);
	ignore("repeat a");
	expect("cancel a");
	expect_no_more_repeats();
}

static void destroying_the_window_stops_the_repeat(void **state)
{
	start_repeating_a();
	open_window("other");
	ek_destroy(window.handle);
	forget();

	/* Not even a timer that repeats to nobody is left. */
	g_usleep((gulong)(two_repeats * G_USEC_PER_SEC));
	assert_false(g_main_context_pending(NULL));
	expect_nothing();
}

static void seats_repeat_apart_and_one_that_goes_stops(void **state)
{
	start_repeating_a();
	struct seat *second = seat_add(8, SEAT_KEYBOARD);
	settle();
	keyboard_layout(second, "us", NULL, NULL);
	keyboard_enter(second, window.surface, 0);
	key_tap(second, KEY_A);
	await("release a");
	await("repeat a");
	seat_remove(seat);
	ignore("repeat a");
	expect("cancel a");
	expect_no_more_repeats();
}

static void negative_rate_is_off(void **state)
{
	start_on(NULL);
	keyboard_repeat_info(seat, -RATE, -DELAY_MS);
	key_down(seat, KEY_A);
	expect("press a");
	expect_no_more_repeats();
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(held_key_repeats_until_its_release),
		SCRIPT(repeat_waits_for_the_delay),
		SCRIPT(rate_zero_turns_repeat_off),
		SCRIPT(seat_too_old_to_give_a_rate_still_repeats),
		SCRIPT(only_the_release_of_the_repeating_key_stops_it),
		SCRIPT(modifier_does_not_repeat),
		SCRIPT(modifier_changes_what_a_held_key_repeats),
		SCRIPT(keys_of_a_compose_sequence_do_not_repeat),
		SCRIPT(slow_handler_makes_no_false_repeat),
		SCRIPT(leave_stops_the_repeat),
		SCRIPT(unplugging_stops_the_repeat),
		SCRIPT(destroying_the_window_stops_the_repeat),
		SCRIPT(seats_repeat_apart_and_one_that_goes_stops),
		SCRIPT(negative_rate_is_off),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
