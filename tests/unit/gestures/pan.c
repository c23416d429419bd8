/* The pan, the edge pan, the swipe and the hover, at their limits and just past them. */
#include "puppet.h"

static ek_pan *add_pan(void)
{
	return ek_cast(ek_pan, record_actions(ek_pan_create(content), "pan"));
}

static ek_swipe *add_swipe(void)
{
	return ek_cast(ek_swipe, record_actions(ek_swipe_create(content), "swipe"));
}

static void stroke(double x, double y, double dx, double dy, double seconds)
{
	finger_down(0, x, y);
	pass_time(seconds);
	finger_move(0, x + dx, y + dy);
	finger_up(0);
}

static void note_speed(ek_gesture *gesture, void *data)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_ENDED)
		note("%.0f px/s", ek_pan_velocity(ek_cast(ek_pan, gesture), NULL).x);
}

TEST(a_pan_begins_after_10_px_or_3_for_a_pointer)
{
	ek_pan *pan = add_pan();

	stroke(100, 100, 9.99, 0, 0);
	expect_no_calls();
	stroke(100, 100, 6, 8, 0);
	expect_calls("pan BEGAN, pan ENDED");
	mouse_move(100, 100);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(102.75, 100);
	expect_no_calls();
	mouse_move(103, 100);
	expect_calls("pan BEGAN");
	assert_point(ek_pan_translation(pan, NULL), 3, 0);
	ek_pan_set_translation(pan, NULL, (ek_point){ 50, 50 });
	mouse_move(104, 102);
	assert_point(ek_pan_translation(pan, NULL), 51, 52);
	mouse_leave();
	expect_calls("pan CHANGED, pan CANCELLED");
}

TEST(a_pan_does_not_jump_when_a_finger_joins_or_leaves)
{
	ek_pan *pan = add_pan();

	finger_down(0, 100, 100);
	finger_move(0, 120, 100);
	finger_down(1, 300, 300);
	assert_point(ek_pan_translation(pan, NULL), 20, 0);
	finger_move(1, 310, 300);
	finger_up(0);
	assert_point(ek_pan_translation(pan, NULL), 25, 0);
	finger_move(1, 320, 300);
	assert_point(ek_pan_translation(pan, NULL), 35, 0);
	finger_up(1);
	expect_calls("pan BEGAN, pan CHANGED, pan CHANGED, pan ENDED");
}

TEST(a_pan_waits_for_its_fewest_fingers_and_ignores_those_past_its_most)
{
	ek_pan_set_fingers(add_pan(), 2, 2);
	finger_down(0, 100, 100);
	finger_move(0, 150, 100);
	finger_down(1, 200, 200);
	finger_down(2, 300, 300);
	finger_move(2, 350, 300);
	expect_no_calls();
	finger_move(1, 220, 200);
	finger_up(0);
	expect_calls("pan BEGAN, pan ENDED");
}

static void queue_fingers(bool late, double time, ek_input_type type, int fingers)
{
	for (int id = 0; id < fingers; id++) {
		const ek_point place = { time * 500, id * 50 };

		if (late) {
			queue_late(time, type, id, place);
		} else {
			queue_input((ek_input){ .type = type, .touch = { id, place, 0 } });
			touch_frame();
		}
	}
}

/* Each finger moves at 500 px/s for 0.3 s, and lifts after a rest. */
static void glide(int fingers, bool merged, double rest)
{
	stall();
	queue_fingers(merged, 0, EK_INPUT_TOUCH_DOWN, fingers);
	for (int step = 1; step <= 30; step++) {
		if (!merged)
			pass_time(0.01);
		queue_fingers(merged, step * 0.01, EK_INPUT_TOUCH_MOTION, fingers);
	}
	if (!merged)
		pass_time(rest);
	queue_fingers(merged, 0.3 + rest, EK_INPUT_TOUCH_UP, fingers);
	settle();
}

TEST(velocity_is_the_same_for_any_fingers_merged_or_not_and_zero_after_a_rest)
{
	ek_gesture_on(ek_pan_create(content), note_speed, NULL);
	for (int fingers = 1; fingers <= 3; fingers++) {
		glide(fingers, false, 0.01);
		glide(fingers, true, 0.01);
		glide(fingers, false, 0.1);
		expect_calls("500 px/s, 500 px/s, 0 px/s");
	}
}

static void stroke_merged(ek_point via, ek_point to)
{
	stall();
	queue_late(0, EK_INPUT_TOUCH_DOWN, 0, (ek_point){ 100, 100 });
	queue_late(0.1, EK_INPUT_TOUCH_MOTION, 0, via);
	queue_late(0.2, EK_INPUT_TOUCH_MOTION, 0, to);
	queue_late(0.3, EK_INPUT_TOUCH_UP, 0, to);
	settle();
}

TEST(a_merged_trip_out_and_back_is_a_pan)
{
	add_pan();
	stroke_merged((ek_point){ 150, 100 }, (ek_point){ 100, 100 });
	expect_calls("pan BEGAN, pan ENDED");
}

TEST(a_pan_takes_the_wheel_and_the_touchpad_on_request)
{
	ek_pan *pan = add_pan();

	mouse_move(100, 100);
	wheel(0, 48);
	touchpad_scroll(0, 20);
	touchpad_lift();
	expect_no_calls();
	ek_gesture_set_sources(pan, EK_SOURCE_WHEEL | EK_SOURCE_TOUCHPAD_SCROLL);
	wheel(0, 48);
	expect_calls("pan BEGAN, pan ENDED");
	touchpad_scroll(0, 2.75);
	expect_no_calls();
	touchpad_scroll(0, 0.25);
	assert_point(ek_pan_translation(pan, NULL), 0, -3);
	touchpad_lift();
	expect_calls("pan BEGAN, pan ENDED");
}

TEST(an_edge_pan_starts_within_20_px_of_its_edge)
{
	static const struct {
		ek_edges edge;
		ek_point at, past;
	} cases[] = {
		{ EK_EDGE_LEFT, { 20, 200 }, { 20.01, 200 } },
		{ EK_EDGE_TOP, { 200, 20 }, { 200, 20.01 } },
		{ EK_EDGE_RIGHT, { 380, 200 }, { 379.99, 200 } },
		{ EK_EDGE_BOTTOM, { 200, 380 }, { 200, 379.99 } },
	};
	ek_edge_pan *pan = ek_edge_pan_create(content, EK_EDGE_NONE);

	record_actions(pan, "edge");
	for (size_t i = 0; i < COUNT(cases); i++) {
		ek_edge_pan_set_edges(pan, cases[i].edge);
		stroke(cases[i].past.x, cases[i].past.y, 10, 10, 0);
		stroke(cases[(i + 1) % 4].at.x, cases[(i + 1) % 4].at.y, 10, 10, 0);
		expect_no_calls();
		stroke(cases[i].at.x, cases[i].at.y, 10, 10, 0);
		expect_calls("edge BEGAN, edge ENDED");
	}
}

TEST(a_swipe_goes_right_by_default_within_half_a_second)
{
	add_swipe();
	stroke(100, 100, 50, 0, 0.5);
	expect_calls("swipe ENDED");
	stroke(100, 100, 50, 0, 0.5001);
	stroke(100, 100, -60, 0, 0);
	stroke(100, 100, 0, 60, 0);
	expect_no_calls();
}

TEST(a_swipe_is_50_px_along_and_at_most_50_across_in_each_direction)
{
	static const struct {
		ek_edges edge;
		double x, y;
	} ways[] = { { EK_EDGE_RIGHT, 1, 0 },
		     { EK_EDGE_LEFT, -1, 0 },
		     { EK_EDGE_BOTTOM, 0, 1 },
		     { EK_EDGE_TOP, 0, -1 } };
	ek_swipe *swipe = add_swipe();

	for (size_t i = 0; i < COUNT(ways); i++) {
		const double x = ways[i].x, y = ways[i].y;

		ek_swipe_set_directions(swipe, ways[i].edge);
		stroke(200, 200, 49.99 * x, 49.99 * y, 0);
		stroke(200, 200, 90 * x + 50.01 * y, 90 * y + 50.01 * x, 0);
		expect_no_calls();
		finger_down(0, 200, 200);
		finger_move(0, 200 + 50 * (x + y), 200 + 50 * (x + y));
		expect_calls("swipe ENDED");
		assert_int_equal(ek_swipe_direction(swipe), ways[i].edge);
		finger_up(0);
	}
}

TEST(a_merged_swipe_is_judged_by_its_path)
{
	add_swipe();
	stroke_merged((ek_point){ 160, 100 }, (ek_point){ 170, 200 });
	expect_calls("swipe ENDED");
	stroke_merged((ek_point){ 100, 160 }, (ek_point){ 160, 100 });
	expect_no_calls();
}

TEST(a_swipe_works_by_mouse_and_on_request_by_touchpad)
{
	ek_swipe *swipe = add_swipe();

	mouse_move(100, 100);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(150, 100);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("swipe ENDED");
	ek_gesture_set_sources(swipe, EK_SOURCE_TOUCHPAD_SCROLL);
	touchpad_scroll(-49, 0);
	expect_no_calls();
	touchpad_scroll(-1, 0);
	touchpad_scroll(-60, 0);
	touchpad_lift();
	expect_calls("swipe ENDED");
}

TEST(a_hover_spans_the_view_and_its_subviews_and_pauses_for_a_button)
{
	ek_view *a = add_view(content, "a", 0, 0, 200, 200);

	add_view(a, "child", 100, 100, 50, 50);
	record_actions(ek_hover_create(a), "hover");
	mouse_move(300, 300);
	mouse_move(120, 120);
	mouse_move(50, 50);
	expect_calls("hover BEGAN, hover CHANGED");
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(300, 300);
	expect_calls("a began, a moved");
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("a ended, hover ENDED");
	mouse_move(50, 50);
	mouse_leave();
	expect_calls("hover BEGAN, hover ENDED");
}

TEST(nested_hovers_run_together_and_end_when_their_view_is_hidden)
{
	ek_view *a = add_view(content, "a", 0, 0, 200, 200);

	record_actions(ek_hover_create(a), "inner");
	record_actions(ek_hover_create(content), "outer");
	mouse_move(50, 50);
	ek_view_set_hidden(a, true);
	next_frame();
	expect_calls("inner BEGAN, outer BEGAN, inner ENDED, outer CHANGED");
}

TEST(a_swipe_can_need_two_fingers)
{
	ek_swipe_set_fingers(add_swipe(), 2);
	stroke(100, 100, 60, 0, 0.1);
	expect_no_calls();
	finger_down(0, 100, 100);
	finger_down(1, 100, 140);
	finger_move(0, 160, 100);
	finger_move(1, 160, 140);
	expect_calls("swipe ENDED");
}
