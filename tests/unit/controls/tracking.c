/* Controls: tracking a touch, and the events that come of it. */
#include "fixture/fixture.h"

/* It spans 100 to 200 both ways, so a finger is inside from 30 to 270. */
static ek_control *add_square(void)
{
	ek_control *control = add_control(content, "control", 100, 100, 100, 100);

	spy(control)->records = 0;
	record_events(control, ALL_EVENTS);
	return control;
}

static ek_control *add_held_square(void)
{
	ek_control *control = add_square();

	finger_down(0, 150, 150);
	expect_calls("down");
	return control;
}

TEST(a_tap_sends_down_and_up_inside)
{
	ek_control *control = add_held_square();

	assert_true(ek_control_is_tracking(control));
	assert_true(ek_control_is_highlighted(control));
	finger_up(0);
	expect_calls("up-inside");
	assert_false(ek_control_is_tracking(control));
	assert_false(ek_control_is_highlighted(control));
}

TEST(a_second_tap_sends_down_repeat_after_its_down)
{
	add_square();
	tap(150, 150);
	tap(150, 150);
	expect_calls("down, up-inside, down, down-repeat, up-inside");
}

TEST(a_drag_reports_inside_exit_outside_and_enter)
{
	add_held_square();
	finger_move(0, 160, 150);
	expect_calls("drag-inside");
	finger_move(0, 300, 150);
	expect_calls("drag-exit, drag-outside");
	finger_move(0, 310, 150);
	expect_calls("drag-outside");
	finger_move(0, 150, 150);
	expect_calls("drag-enter, drag-inside");
	finger_up(0);
	expect_calls("up-inside");
}

TEST(a_lift_outside_sends_up_outside_and_does_not_activate)
{
	ek_control *control = add_held_square();

	finger_move(0, 300, 150);
	forget_calls();
	spy(control)->records = TRACKING;
	finger_up(0);
	expect_calls("control end-tracking, up-outside");
}

TEST(a_cancelled_touch_sends_cancel)
{
	ek_control *control = add_held_square();

	spy(control)->records = TRACKING;
	cancel_fingers();
	expect_calls("control cancel-tracking, cancel");
	assert_false(ek_control_is_tracking(control));
	assert_false(ek_control_is_highlighted(control));
}

TEST(each_tracking_method_runs_before_its_event_and_activate_runs_last)
{
	spy(add_square())->records = TRACKING;
	finger_down(0, 150, 150);
	finger_move(0, 160, 150);
	finger_up(0);
	expect_calls("control begin-tracking, down, control continue-tracking, drag-inside, "
		     "control end-tracking, up-inside, control activate");
}

TEST(a_no_from_begin_tracking_ignores_the_touch_but_still_consumes_it)
{
	ek_control *control = add_square();

	spy(window)->records = USUAL;
	spy(control)->records = TRACKING;
	spy(control)->refuses = "begin-tracking";
	finger_down(0, 150, 150);
	assert_false(ek_control_is_highlighted(control));
	finger_move(0, 160, 150);
	finger_up(0);
	expect_calls("control begin-tracking");
}

TEST(a_no_from_continue_tracking_cancels_the_tracking)
{
	ek_control *control = add_held_square();

	spy(control)->records = TRACKING;
	spy(control)->refuses = "continue-tracking";
	finger_move(0, 160, 150);
	finger_move(0, 170, 150);
	finger_up(0);
	expect_calls("control continue-tracking, control cancel-tracking, cancel");
}

TEST(only_the_primary_button_tracks)
{
	add_square();
	mouse_move(150, 150);
	mouse_down(EK_BUTTON_SECONDARY);
	mouse_up(EK_BUTTON_SECONDARY);
	mouse_down(EK_BUTTON_MIDDLE);
	mouse_up(EK_BUTTON_MIDDLE);
	expect_no_calls();
	click(150, 150);
	expect_calls("down, up-inside");
}

TEST(a_control_tracks_one_finger_even_with_multiple_touch)
{
	ek_control *control = add_held_square();

	ek_view_set_multiple_touch(control, true);
	finger_down(1, 160, 160);
	finger_move(1, 390, 390);
	finger_up(1);
	expect_no_calls();
	assert_true(ek_control_is_highlighted(control));
	finger_up(0);
	expect_calls("up-inside");
}

TEST(two_controls_can_be_worked_at_once)
{
	ek_control *first = add_held_square();
	ek_control *second = add_control(content, "second", 300, 300, 50, 50);

	spy(second)->records = TRACKING;
	finger_down(1, 310, 310);
	assert_true(ek_control_is_highlighted(first));
	assert_true(ek_control_is_highlighted(second));
	finger_up(0);
	finger_up(1);
	expect_calls("second begin-tracking, up-inside, second end-tracking, second activate");
}

TEST(for_a_finger_inside_reaches_70_px_past_each_edge_and_the_highlight_follows)
{
	static const struct {
		ek_point inside, outside;
	} edges[] = {
		{ { 30, 150 }, { 29.5, 150 } },
		{ { 269.5, 150 }, { 270.5, 150 } },
		{ { 150, 30 }, { 150, 29.5 } },
		{ { 150, 269.5 }, { 150, 270.5 } },
	};
	ek_control *control = add_held_square();

	for (size_t i = 0; i < COUNT(edges); i++) {
		finger_move(0, edges[i].inside.x, edges[i].inside.y);
		assert_true(ek_control_is_highlighted(control));
		finger_move(0, edges[i].outside.x, edges[i].outside.y);
		assert_false(ek_control_is_highlighted(control));
		assert_true(ek_control_is_tracking(control));
	}
	finger_move(0, 260, 260);
	forget_calls();
	finger_up(0);
	expect_calls("up-inside");
}

TEST(the_margin_does_not_help_a_finger_come_down)
{
	add_square();
	tap(210, 150);
	expect_no_calls();
}

TEST(for_a_pointer_inside_ends_at_the_bounds)
{
	ek_control *control = add_square();

	mouse_move(150, 150);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(199, 150);
	assert_true(ek_control_is_highlighted(control));
	mouse_move(200, 150);
	assert_false(ek_control_is_highlighted(control));
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("down, drag-inside, drag-exit, drag-outside, up-outside");
}

TEST(a_control_that_is_disabled_while_held_is_cancelled_for_good)
{
	ek_control *control = add_held_square();

	ek_control_set_enabled(control, false);
	expect_calls("cancel");
	assert_false(ek_control_is_enabled(control));
	assert_false(ek_control_is_tracking(control));
	assert_false(ek_control_is_highlighted(control));
	ek_control_set_enabled(control, true);
	finger_move(0, 160, 150);
	finger_up(0);
	expect_no_calls();
}

static void disable(ek_control *sender, void *data)
{
	ek_control_set_enabled(sender, false);
}

TEST(a_control_that_its_own_down_disables_is_cancelled)
{
	ek_control *control = add_square();

	ek_control_on(control, EK_CONTROL_TOUCH_DOWN, disable, NULL);
	tap(150, 150);
	expect_calls("down, cancel");
	assert_false(ek_control_is_highlighted(control));
}

static void disable_hook(ek_object *control)
{
	ek_control_set_enabled(ek_cast(ek_control, control), false);
}

TEST(a_control_that_is_disabled_in_begin_tracking_does_not_track)
{
	ek_control *control = add_square();

	on_call(control, "begin-tracking", disable_hook, control);
	finger_down(0, 150, 150);
	assert_false(ek_control_is_tracking(control));
	forget_calls();
	finger_up(0);
	expect_no_calls();
}

TEST(a_control_that_is_destroyed_in_begin_tracking_sends_nothing)
{
	ek_control *control = add_square();

	on_call(control, "begin-tracking", ek_destroy, control);
	tap(150, 150);
	expect_no_calls();
}

TEST(a_control_that_is_removed_while_held_is_cancelled)
{
	ek_control *control = add_held_square();

	ek_view_detach(control);
	finger_up(0);
	expect_calls("cancel");
	assert_false(ek_control_is_highlighted(control));
	ek_destroy(control);
}

TEST(a_touch_that_climbs_from_a_subview_works_the_control)
{
	add_view(add_square(), "icon", 0, 0, 20, 20);
	tap(110, 110);
	expect_calls("icon began, down, icon ended, up-inside");
}
