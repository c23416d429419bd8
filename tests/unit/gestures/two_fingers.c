/* The pinch and the rotation, at their limits and just past them. */
#include "puppet.h"

#define DEGREE (M_PI / 180)

static ek_pinch *add_pinch(void)
{
	return ek_cast(ek_pinch, record_actions(ek_pinch_create(content), "pinch"));
}

static ek_rotation *add_rotation(void)
{
	return ek_cast(ek_rotation, record_actions(ek_rotation_create(content), "rotation"));
}

static void put_two_down(void)
{
	finger_down(0, 200, 200);
	finger_down(1, 300, 200);
}

static ek_point on_circle(double degrees)
{
	return (ek_point){ 200 + 100 * cos(degrees * DEGREE), 200 + 100 * sin(degrees * DEGREE) };
}

static void turn_to(double degrees)
{
	finger_move(1, on_circle(degrees).x, on_circle(degrees).y);
}

TEST(a_pinch_begins_when_the_spread_has_changed_by_8_px)
{
	ek_pinch *pinch = add_pinch();

	put_two_down();
	finger_move(1, 307.99, 200);
	finger_move(1, 292.01, 200);
	expect_no_calls();
	finger_move(1, 292, 200);
	assert_near(ek_pinch_scale(pinch), 0.92);
	ek_pinch_set_scale(pinch, 1);
	finger_move(1, 384, 200);
	assert_near(ek_pinch_scale(pinch), 2);
	finger_up(0);
	expect_calls("pinch BEGAN, pinch CHANGED, pinch ENDED");
	finger_up(1);
	assert_near(ek_pinch_scale(pinch), 1);
}

TEST(a_pinch_survives_fingers_that_meet_and_ignores_a_third)
{
	ek_pinch *pinch = add_pinch();

	put_two_down();
	finger_move(1, 200, 200);
	finger_down(2, 50, 50);
	finger_move(2, 10, 10);
	finger_up(2);
	finger_move(1, 350, 200);
	assert_near(ek_pinch_scale(pinch), 1.5);
	expect_calls("pinch BEGAN, pinch CHANGED");
}

TEST(one_finger_or_a_mouse_is_no_pinch_and_holds_nothing_back)
{
	add_pinch();
	add_rotation();
	add_view(content, "a", 0, 0, 200, 200);
	tap(50, 50);
	click(50, 50);
	expect_calls("a began, a ended, a began, a ended");
}

TEST(velocities_are_per_second)
{
	ek_pinch *pinch = add_pinch();
	ek_rotation *rotation = add_rotation();

	put_two_down();
	for (int step = 1; step <= 20; step++) {
		pass_time(0.01);
		finger_move(1, 300 + step, 200);
	}
	assert_near(ek_pinch_velocity(pinch), 1);
	cancel_fingers();
	put_two_down();
	for (int step = 1; step <= 20; step++) {
		pass_time(0.01);
		turn_to(step);
	}
	assert_near(ek_rotation_velocity(rotation), 100 * DEGREE);
	forget_calls();
}

TEST(a_rotation_begins_after_5_degrees_and_runs_on_past_a_half_turn)
{
	ek_rotation *rotation = add_rotation();

	put_two_down();
	turn_to(4.99);
	turn_to(-4.99);
	expect_no_calls();
	turn_to(5);
	turn_to(170);
	turn_to(300);
	assert_near(ek_rotation_angle(rotation), 300 * DEGREE);
	ek_rotation_set_angle(rotation, 0);
	turn_to(290);
	assert_near(ek_rotation_angle(rotation), -10 * DEGREE);
	finger_up(1);
	expect_calls("rotation BEGAN, rotation CHANGED, rotation CHANGED, rotation CHANGED, "
		     "rotation ENDED");
}

TEST(a_merged_rotation_keeps_its_way_round)
{
	ek_rotation *rotation = add_rotation();

	stall();
	queue_late(0, EK_INPUT_TOUCH_DOWN, 0, (ek_point){ 200, 200 });
	queue_late(0, EK_INPUT_TOUCH_DOWN, 1, on_circle(0));
	for (int step = 1; step <= 9; step++)
		queue_late(step * 0.1, EK_INPUT_TOUCH_MOTION, 1, on_circle(step * 30));
	settle();
	expect_calls("rotation BEGAN");
	assert_near(ek_rotation_angle(rotation), 270 * DEGREE);
}

TEST(a_touchpad_pinches_after_4_percent)
{
	ek_pinch *pinch = add_pinch();

	add_view(content, "a", 0, 0, 200, 200);
	mouse_move(100, 100);
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	touchpad_pinch(EK_PHASE_MOVED, 1.039, 0);
	expect_calls("a pinch-began, a pinch-moved");
	touchpad_pinch(EK_PHASE_MOVED, 1.04, 0);
	assert_near(ek_pinch_scale(pinch), 1.04);
	touchpad_pinch(EK_PHASE_CANCELLED, 1, 0);
	expect_calls("pinch BEGAN, a pinch-cancelled, pinch CANCELLED");
}

TEST(a_touchpad_rotates_after_5_degrees)
{
	ek_rotation *rotation = add_rotation();

	mouse_move(100, 100);
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	touchpad_pinch(EK_PHASE_MOVED, 1, 4.9 * DEGREE);
	expect_no_calls();
	touchpad_pinch(EK_PHASE_MOVED, 1, 0.1 * DEGREE);
	assert_near(ek_rotation_angle(rotation), 5 * DEGREE);
	touchpad_pinch(EK_PHASE_ENDED, 1, 0);
	expect_calls("rotation BEGAN, rotation ENDED");
}
