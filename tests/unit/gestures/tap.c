/* The tap and the long press, at their limits and just past them. */
#include "puppet.h"

static ek_tap *add_tap(const char *name, int taps)
{
	ek_tap *recognizer = ek_tap_create(content);

	ek_tap_set_taps(recognizer, taps);
	record_actions(recognizer, name);
	return recognizer;
}

static void touch(double shift, double seconds)
{
	finger_down(0, 100, 100);
	finger_move(0, 100 + shift, 100);
	pass_time(seconds);
	finger_up(0);
}

static void press_button(ek_buttons button, double shift, double seconds)
{
	mouse_move(100, 100);
	mouse_down(button);
	mouse_move(100 + shift, 100);
	pass_time(seconds);
	mouse_up(button);
}

TEST(a_finger_may_move_20_px_and_stay_three_quarters_of_a_second)
{
	add_tap("tap", 1);
	touch(20, 0.75);
	expect_calls("tap ENDED");
	touch(20.01, 0);
	touch(0, 0.7501);
	expect_no_calls();
	assert_true(ek_headless_is_idle(app));
}

TEST(a_pointer_may_move_5_px_with_the_primary_button)
{
	ek_tap *recognizer = add_tap("tap", 1);

	press_button(EK_BUTTON_PRIMARY, 5, 0.75);
	expect_calls("tap ENDED");
	press_button(EK_BUTTON_PRIMARY, 5.01, 0);
	press_button(EK_BUTTON_SECONDARY, 0, 0);
	expect_no_calls();
	ek_gesture_set_buttons(recognizer, EK_BUTTON_SECONDARY);
	press_button(EK_BUTTON_SECONDARY, 0, 0);
	expect_calls("tap ENDED");
}

TEST(a_single_tap_waits_for_the_double_tap_to_fail)
{
	ek_tap *twice = add_tap("double", 2);

	ek_gesture_require_failure(add_tap("single", 1), twice);
	add_view(content, "a", 0, 0, 200, 200);
	tap(100, 100);
	pass_time(0.35);
	tap(130, 100);
	expect_calls("a began, double ENDED, a cancelled");
	tap(100, 100);
	pass_time(0.35);
	expect_calls("a began");
	pass_time(0.0001);
	expect_calls("single ENDED, a cancelled");
}

TEST(two_taps_far_apart_are_no_double_tap)
{
	add_tap("double", 2);
	tap(100, 100);
	tap(130.01, 100);
	click(100, 100);
	click(105.01, 100);
	expect_no_calls();
	click(100, 100);
	click(105, 100);
	expect_calls("double ENDED");
}

TEST(a_tap_never_prevents_one_that_needs_more_taps)
{
	add_tap("single", 1);
	add_tap("double", 2);
	tap(100, 100);
	tap(100, 100);
	expect_calls("single ENDED, double ENDED");
}

static void tap_with_two_fingers(void)
{
	finger_down(0, 100, 100);
	finger_down(1, 200, 100);
	finger_up(0);
	finger_move(1, 201, 100);
	finger_up(1);
}

TEST(a_tap_needs_exactly_its_number_of_fingers)
{
	add_tap("one", 1);
	ek_tap_set_fingers(add_tap("two", 1), 2);
	tap(100, 100);
	tap_with_two_fingers();
	expect_calls("one ENDED, two ENDED");
}

TEST(two_fingers_that_lift_unevenly_can_tap_twice)
{
	ek_tap_set_fingers(add_tap("double", 2), 2);
	tap_with_two_fingers();
	tap_with_two_fingers();
	expect_calls("double ENDED");
}

TEST(a_tap_takes_its_key_and_leaves_the_others)
{
	ek_tap_set_key(add_tap("tap", 1), 'x', EK_MOD_NONE);
	make_first(add_view(content, "a", 0, 0, 200, 200));
	press_key('y');
	expect_calls("a press-began, a press-ended");
	press_key('x');
	expect_calls("a press-began, tap ENDED, a press-cancelled");
	key_down('x');
	keyboard_leave();
	expect_calls("a press-began, a press-cancelled");
}

TEST(a_long_press_begins_after_half_a_second_within_10_px)
{
	record_actions(ek_long_press_create(content), "press");
	touch(0, 0.4999);
	touch(10.01, 1);
	press_button(EK_BUTTON_PRIMARY, 10.01, 1);
	expect_no_calls();
	press_button(EK_BUTTON_PRIMARY, 10, 0.5);
	expect_calls("press BEGAN, press ENDED");
	finger_down(0, 100, 100);
	finger_move(0, 110, 100);
	pass_time(0.5);
	expect_calls("press BEGAN");
	finger_move(0, 300, 300);
	finger_up(0);
	expect_calls("press CHANGED, press ENDED");
}

TEST(a_long_press_counts_from_its_last_finger)
{
	ek_long_press *press = ek_long_press_create(content);

	record_actions(press, "press");
	ek_long_press_set_fingers(press, 2);
	ek_long_press_set_duration(press, 1);
	finger_down(0, 100, 100);
	pass_time(2);
	finger_down(1, 200, 100);
	pass_time(0.999);
	expect_no_calls();
	pass_time(0.001);
	finger_up(0);
	expect_calls("press BEGAN, press ENDED");
}

TEST(input_that_waited_is_judged_by_its_own_times)
{
	const ek_point place = { 100, 100 };

	add_tap("tap", 1);
	record_actions(ek_long_press_create(content), "press");
	stall();
	queue_late(0, EK_INPUT_TOUCH_DOWN, 0, place);
	queue_late(0.499, EK_INPUT_TOUCH_UP, 0, place);
	queue_late(1, EK_INPUT_TOUCH_DOWN, 0, place);
	queue_late(1.501, EK_INPUT_TOUCH_UP, 0, place);
	settle();
	expect_calls("tap ENDED, press BEGAN, press ENDED");
}

TEST(merged_motion_does_not_hide_a_trip_out_and_back)
{
	add_tap("tap", 1);
	record_actions(ek_long_press_create(content), "press");
	stall();
	queue_late(0, EK_INPUT_TOUCH_DOWN, 0, (ek_point){ 100, 100 });
	queue_late(0.1, EK_INPUT_TOUCH_MOTION, 0, (ek_point){ 121, 100 });
	queue_late(0.2, EK_INPUT_TOUCH_MOTION, 0, (ek_point){ 100, 100 });
	queue_late(0.6, EK_INPUT_TOUCH_UP, 0, (ek_point){ 100, 100 });
	settle();
	expect_no_calls();
}

TEST(a_count_below_one_is_a_client_bug)
{
	ek_tap *recognizer = add_tap("tap", 2);

	ek_tap_set_taps(recognizer, 0);
	expect_client_bug("ek_tap_set_taps");
	assert_int_equal(ek_tap_taps(recognizer), 2);
}

static void note_modifiers(ek_gesture *gesture, void *data)
{
	note("%s", ek_gesture_modifiers(gesture) == EK_MOD_SHIFT ? "shift" : "plain");
}

TEST(a_callback_sees_the_modifiers_until_it_is_taken_off)
{
	ek_tap *single = ek_tap_create(content);

	ek_gesture_on(single, note_modifiers, NULL);
	tap(10, 10);
	hold_modifiers(EK_MOD_SHIFT);
	tap(10, 10);
	expect_calls("plain, shift");
	ek_gesture_off(single, note_modifiers, NULL);
	tap(10, 10);
	expect_no_calls();
}
