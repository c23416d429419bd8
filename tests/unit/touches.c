/* Touches by finger: their life, who gets them, and how each one ends. */
#include "fixture/fixture.h"

static ek_view *add_left(void)
{
	return add_view(content, "left", 0, 0, 200, 400);
}

static ek_view *add_right(void)
{
	return add_view(content, "right", 200, 0, 200, 400);
}

TEST(one_touch_object_is_updated_in_place_from_down_to_up)
{
	ek_view *view = add_view(content, "view", 100, 100, 200, 200);
	const struct sighting *seen = &spy(view)->last;
	const double start = ek_now();

	finger_down(7, 110, 120);
	const ek_touch *touch = seen->touch.identity;
	assert_int_equal(seen->touch.phase, EK_PHASE_BEGAN);
	assert_int_equal(seen->touch.type, EK_TOUCH_FINGER);
	assert_int_equal(seen->touch.buttons, EK_BUTTON_PRIMARY);
	assert_point(seen->touch.position, 10, 20);
	assert_point(seen->touch.previous, 10, 20);
	assert_near(seen->touch.time, start);
	assert_same(seen->window, window);

	pass_time(0.25);
	finger_move(7, 130, 150);
	assert_ptr_equal(seen->touch.identity, touch);
	assert_int_equal(ek_touch_phase(touch), EK_PHASE_MOVED);
	assert_point(ek_touch_position(touch, view), 30, 50);
	assert_point(ek_touch_position(touch, NULL), 130, 150);
	assert_point(ek_touch_previous_position(touch, view), 10, 20);
	assert_near(ek_touch_time(touch), start + 0.25);

	pass_time(0.25);
	finger_up(7);
	assert_ptr_equal(seen->touch.identity, touch);
	assert_int_equal(seen->touch.phase, EK_PHASE_ENDED);
	assert_point(seen->touch.position, 30, 50);
	assert_near(seen->time, start + 0.5);
	expect_calls("view began, view moved, view ended");
}

TEST(a_touch_reports_its_radius_as_that_changes)
{
	const struct sighting *seen = &spy(add_left())->last;

	queue_input((ek_input){ .type = EK_INPUT_TOUCH_DOWN, .touch = { 0, { 10, 10 }, 4 } });
	touch_frame();
	assert_near(seen->touch.radius, 4);
	queue_input((ek_input){ .type = EK_INPUT_TOUCH_SHAPE, .touch.radius = 9 });
	touch_frame();
	assert_near(ek_touch_radius(seen->touch.identity), 9);
	assert_point(ek_touch_position(seen->touch.identity, NULL), 10, 10);
	forget_calls();
}

TEST(a_touch_keeps_its_view_wherever_the_finger_goes)
{
	ek_view *left = add_left();

	add_right();
	finger_down(0, 10, 10);
	finger_move(0, 300, 10);
	finger_move(0, 900, -50);
	finger_up(0);
	expect_calls("left began, left moved, left moved, left ended");
	assert_same(spy(left)->last.touch.view, left);
	assert_point(spy(left)->last.touch.position, 900, -50);
}

TEST(nothing_is_delivered_before_the_frame)
{
	add_left();
	queue_finger_down(0, 10, 10);
	pass_time(1);
	expect_no_calls();
	touch_frame();
	expect_calls("left began");
}

TEST(a_down_and_an_up_in_one_frame_are_both_delivered)
{
	add_left();
	queue_finger_down(0, 10, 10);
	queue_finger_up(0);
	touch_frame();
	expect_calls("left began, left ended");
}

TEST(an_id_can_lift_and_return_in_one_frame)
{
	add_left();
	finger_down(0, 10, 10);
	queue_finger_up(0);
	queue_finger_down(0, 100, 100);
	touch_frame();
	finger_up(0);
	expect_calls("left began, left ended, left began, left ended");
}

TEST(a_down_for_a_live_id_cancels_the_old_contact)
{
	add_left();
	add_right();
	finger_down(0, 10, 10);
	finger_down(0, 300, 10);
	finger_up(0);
	expect_calls("left began, left cancelled, right began, right ended");
}

TEST(records_for_an_unknown_id_or_window_are_ignored)
{
	add_left();
	finger_move(5, 10, 10);
	finger_up(5);
	queue_input((ek_input){
		.type = EK_INPUT_TOUCH_DOWN, .window = 99, .touch.position = { 10, 10 } });
	touch_frame();
	finger_up(0);
	expect_no_calls();
}

TEST(a_record_with_a_nan_is_a_client_bug_that_changes_nothing)
{
	ek_view *left = add_left();

	finger_down(0, 10, 10);
	finger_move(0, NAN, 20);
	expect_client_bug("ek_app_post_input");
	finger_up(0);
	expect_calls("left began, left ended");
	assert_point(spy(left)->last.touch.position, 10, 10);
}

TEST(each_finger_is_hit_tested_on_its_own)
{
	add_left();
	add_right();
	finger_down(0, 10, 10);
	finger_down(1, 300, 10);
	finger_move(0, 20, 20);
	finger_up(1);
	finger_up(0);
	expect_calls("left began, right began, left moved, right ended, left ended");
}

TEST(two_seats_can_use_the_same_id)
{
	add_left();
	add_right();
	finger_down(0, 10, 10);
	use_seat(2);
	finger_down(0, 300, 10);
	cancel_fingers();
	use_seat(1);
	finger_up(0);
	expect_calls("left began, right began, right cancelled, left ended");
}

TEST(touches_of_one_frame_that_share_a_view_and_a_phase_arrive_in_one_call)
{
	ek_view_set_multiple_touch(add_left(), true);
	add_right();
	queue_finger_down(0, 10, 10);
	queue_finger_down(1, 300, 10);
	queue_finger_down(2, 20, 20);
	touch_frame();
	expect_calls("left began x2, right began");

	queue_finger_move(0, 11, 11);
	queue_finger_move(2, 21, 21);
	touch_frame();
	expect_calls("left moved x2");

	queue_finger_move(0, 12, 12);
	queue_finger_up(2);
	touch_frame();
	expect_calls("left moved, left ended");
}

static void note_each_x(const ek_event *event)
{
	const ek_touches *touches = ek_event_touches(event);
	const ek_touch *touch;

	for (size_t i = 0; (touch = ek_touches_at(touches, i)); i++)
		if (ek_touches_contain(touches, touch))
			note("%g", ek_touch_position(touch, NULL).x);
}

TEST(the_touches_of_a_set_are_in_the_order_in_which_they_came_down)
{
	ek_view *left = add_left();

	ek_view_set_multiple_touch(left, true);
	finger_down(9, 10, 10);
	finger_down(3, 20, 10);
	forget_calls();
	spy(left)->inspect = note_each_x;
	queue_finger_move(3, 21, 10);
	queue_finger_move(9, 11, 10);
	touch_frame();
	expect_calls("left moved x2, 11, 21");
}

TEST(a_cancel_ends_every_finger_once)
{
	add_left();
	add_right();
	finger_down(0, 10, 10);
	finger_down(1, 300, 10);
	cancel_fingers();
	finger_move(0, 20, 20);
	finger_up(0);
	finger_up(1);
	expect_calls("left began, right began, left cancelled, right cancelled");
}

TEST(a_responder_that_the_end_does_not_reach_is_cancelled)
{
	ek_view *inner = add_view(add_left(), "inner", 0, 0, 50, 50);

	spy(inner)->refuses = "ended";
	tap(10, 10);
	expect_calls("inner began, left began, inner ended, left cancelled");
}

TEST(a_responder_that_did_not_get_began_gets_nothing_more)
{
	ek_view *inner = add_view(add_left(), "inner", 0, 0, 50, 50);

	spy(inner)->refuses = "began";
	finger_down(0, 10, 10);
	finger_move(0, 20, 20);
	finger_up(0);
	expect_calls("inner began, inner moved, inner ended");
}

TEST(when_the_chain_changes_in_mid_touch_those_who_left_it_are_cancelled)
{
	ek_view *inner = add_view(add_left(), "inner", 0, 0, 50, 50);

	finger_down(0, 10, 10);
	set_next(inner, add_right());
	finger_up(0);
	expect_calls("inner began, left began, inner ended, left cancelled");
}

TEST(removing_a_view_from_its_window_cancels_its_touches)
{
	ek_view *inner = add_view(add_left(), "inner", 0, 0, 50, 50);

	finger_down(0, 10, 10);
	expect_calls("inner began, left began");
	ek_view_detach(inner);
	expect_calls("inner cancelled, left cancelled");
	ek_view_add_subview(content, inner);
	finger_move(0, 20, 20);
	finger_up(0);
	expect_no_calls();
}

TEST(removing_an_ancestor_cancels_only_the_touches_below_it)
{
	ek_view *left = add_left();

	add_view(left, "inner", 0, 0, 50, 50);
	add_right();
	finger_down(0, 10, 10);
	finger_down(1, 300, 10);
	forget_calls();
	ek_view_detach(left);
	finger_up(0);
	finger_up(1);
	expect_calls("inner cancelled, left cancelled, right ended");
	ek_destroy(left);
}

TEST(raising_a_view_above_its_siblings_keeps_its_touch)
{
	ek_view *left = add_left();

	add_right();
	finger_down(0, 10, 10);
	ek_view_add_subview(content, left);
	finger_up(0);
	expect_calls("left began, left ended");
}

TEST(moving_a_view_to_another_window_cancels_its_touches)
{
	ek_view *left = add_left();

	finger_down(0, 10, 10);
	ek_view_add_subview(ek_window_content(add_window("other", 400, 400)), left);
	finger_up(0);
	expect_calls("left began, left cancelled");
}

TEST(without_multiple_touch_a_view_gets_only_its_first_finger)
{
	add_left();
	finger_down(0, 10, 10);
	finger_down(1, 20, 20);
	finger_move(1, 30, 30);
	expect_calls("left began");
	finger_up(0);
	finger_move(1, 40, 40);
	finger_up(1);
	expect_calls("left ended");
}

TEST(without_multiple_touch_a_view_gets_one_of_two_fingers_that_land_together)
{
	ek_view *left = add_left();

	queue_finger_down(4, 10, 10);
	queue_finger_down(2, 20, 20);
	touch_frame();
	expect_calls("left began");
	assert_point(spy(left)->last.touch.position, 10, 10);
}

TEST(without_multiple_touch_a_view_gets_a_finger_that_lands_as_the_last_one_lifts)
{
	add_left();
	finger_down(0, 10, 10);
	queue_finger_up(0);
	queue_finger_down(1, 100, 100);
	touch_frame();
	finger_up(1);
	expect_calls("left began, left ended, left began, left ended");
}

TEST(while_an_exclusive_view_holds_a_touch_no_other_view_gets_one)
{
	ek_view_set_exclusive_touch(add_left(), true);
	add_right();
	finger_down(0, 10, 10);
	finger_down(1, 300, 10);
	finger_up(0);
	finger_up(1);
	expect_calls("left began, left ended");
	tap(300, 10);
	expect_calls("right began, right ended");
}

TEST(an_exclusive_view_gets_no_touch_while_another_view_holds_one)
{
	ek_view_set_exclusive_touch(add_left(), true);
	add_right();
	queue_finger_down(0, 300, 10);
	queue_finger_down(1, 10, 10);
	touch_frame();
	finger_up(0);
	finger_up(1);
	expect_calls("right began, right ended");
}

TEST(an_exclusive_view_can_hold_several_touches_itself)
{
	ek_view *left = add_left();

	ek_view_set_exclusive_touch(left, true);
	ek_view_set_multiple_touch(left, true);
	finger_down(0, 10, 10);
	finger_down(1, 20, 10);
	expect_calls("left began, left began");
}

TEST(a_touch_goes_to_the_window_that_it_landed_in_and_exclusion_stops_there)
{
	ek_window *other = add_window("other", 100, 100);

	ek_view_set_exclusive_touch(add_left(), true);
	add_view(ek_window_content(other), "elsewhere", 0, 0, 100, 100);
	finger_down(0, 10, 10);
	aim_at(other);
	finger_down(1, 10, 10);
	finger_up(0);
	finger_up(1);
	expect_calls("left began, elsewhere began, left ended, elsewhere ended");
}

static void note_samples(const ek_event *event)
{
	const ek_touch *touch = ek_touches_at(ek_event_touches(event), 0);

	for (size_t i = 0; i < ek_touch_sample_count(touch); i++)
		note("%g at %.2f", ek_touch_sample_position(touch, i, NULL).x,
		     ek_touch_sample_time(touch, i) - ek_event_time(event));
}

TEST(merged_motion_keeps_its_samples)
{
	ek_view *left = add_left();

	spy(left)->inspect = note_samples;
	finger_down(0, 10, 10);
	expect_calls("left began, 10 at 0.00");
	for (int x = 20; x <= 40; x += 10) {
		pass_time(0.01);
		queue_finger_move(0, x, 10);
	}
	touch_frame();
	expect_calls("left moved, 20 at -0.02, 30 at -0.01, 40 at 0.00");
	assert_point(spy(left)->last.touch.previous, 10, 10);
	finger_move(0, 50, 10);
	expect_calls("left moved, 50 at 0.00");
}

TEST(a_touch_event_carries_the_modifiers_of_its_seat)
{
	const struct sighting *seen = &spy(add_left())->last;

	keyboard_enter(window);
	hold_modifiers(EK_MOD_CTRL | EK_MOD_SHIFT);
	tap(10, 10);
	assert_int_equal(seen->modifiers, EK_MOD_CTRL | EK_MOD_SHIFT);
	use_seat(2);
	tap(10, 10);
	assert_int_equal(seen->modifiers, EK_MOD_NONE);
	forget_calls();
}

TEST(being_hit_does_not_move_the_first_responder)
{
	ek_view *left = add_left();

	spy(add_right())->can_become_first = true;
	make_first(left);
	tap(300, 10);
	expect_calls("right began, right ended");
	assert_same(ek_window_first_responder(window), left);
}

TEST(a_touch_knows_where_and_when_it_came_down)
{
	ek_view *view = add_view(content, "a", 100, 100, 100, 100);
	const double start = ek_now();

	finger_down(0, 110, 120);
	pass_time(0.5);
	finger_move(0, 150, 150);
	finger_move(0, 160, 160);
	assert_point(ek_touch_start_position(spy(view)->last.touch.identity, view), 10, 20);
	assert_near(ek_touch_start_time(spy(view)->last.touch.identity), start);
	finger_up(0);
	forget_calls();
}
