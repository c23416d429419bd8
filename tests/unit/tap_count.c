/* The tap count of a touch. */
#include "fixture/fixture.h"

static const struct sighting *watch_window(ek_window *target)
{
	ek_view *view = add_view(ek_window_content(target), "view", 0, 0, 400, 400);

	spy(view)->records = 0;
	return &spy(view)->last;
}

TEST(the_count_rises_with_each_quick_tap)
{
	const struct sighting *seen = watch_window(window);

	for (int count = 1; count <= 4; count++) {
		finger_down(count, 100, 100);
		assert_int_equal(seen->touch.tap_count, count);
		finger_up(count);
		assert_int_equal(seen->touch.tap_count, count);
		pass_time(0.1);
	}
}

TEST(the_count_rises_for_350_ms_after_the_lift)
{
	const struct sighting *seen = watch_window(window);

	tap(100, 100);
	pass_time(0.35);
	tap(100, 100);
	assert_int_equal(seen->touch.tap_count, 2);
	pass_time(0.351);
	tap(100, 100);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(the_pause_counts_from_the_lift_and_not_from_the_down)
{
	const struct sighting *seen = watch_window(window);

	finger_down(0, 100, 100);
	pass_time(0.3);
	finger_up(0);
	pass_time(0.3);
	tap(100, 100);
	assert_int_equal(seen->touch.tap_count, 2);
}

TEST(a_finger_may_return_30_px_from_the_lift)
{
	const struct sighting *seen = watch_window(window);

	tap(100, 100);
	tap(118, 124);
	assert_int_equal(seen->touch.tap_count, 2);
	tap(140, 146);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(a_pointer_may_return_5_px_from_the_lift)
{
	const struct sighting *seen = watch_window(window);

	click(100, 100);
	click(103, 104);
	assert_int_equal(seen->touch.tap_count, 2);
	click(109, 104);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(a_cancelled_touch_is_no_lift)
{
	const struct sighting *seen = watch_window(window);

	finger_down(0, 100, 100);
	cancel_fingers();
	tap(100, 100);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(a_click_of_another_button_starts_a_new_count)
{
	const struct sighting *seen = watch_window(window);

	click(100, 100);
	mouse_down(EK_BUTTON_SECONDARY);
	assert_int_equal(seen->touch.buttons, EK_BUTTON_SECONDARY);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(a_tap_in_another_window_starts_a_new_count)
{
	ek_window *other = add_window("other", 400, 400);
	const struct sighting *seen = watch_window(other);

	tap(100, 100);
	aim_at(other);
	tap(100, 100);
	assert_int_equal(seen->touch.tap_count, 1);
}

TEST(taps_that_waited_in_the_queue_are_judged_by_when_they_happened)
{
	const struct sighting *seen = watch_window(window);
	const double start = ek_now();

	pass_time(2);
	for (int i = 0; i < 2; i++) {
		const double time = start + 0.5 + i;

		queue_input((ek_input){
			.type = EK_INPUT_TOUCH_DOWN, .time = time, .touch.position = { 9, 9 } });
		queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME, .time = time });
		queue_input((ek_input){ .type = EK_INPUT_TOUCH_UP, .time = time });
		queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME, .time = time });
	}
	settle();
	assert_near(seen->touch.time, start + 1.5);
	assert_int_equal(seen->touch.tap_count, 1);
}
