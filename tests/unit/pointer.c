/* The pointer: buttons as touches, hover, scrolling and pinching. */
#include "fixture/fixture.h"

static ek_view *left, *right;

static void add_halves(enum topic records)
{
	left = add_view(content, "left", 0, 0, 200, 400);
	right = add_view(content, "right", 200, 0, 200, 400);
	spy(left)->records = spy(right)->records = records;
}

TEST(a_button_makes_a_touch_of_type_pointer_at_the_hit_view)
{
	add_halves(USUAL);
	const struct sighting *seen = &spy(right)->last;

	mouse_move(210, 20);
	mouse_down(EK_BUTTON_SECONDARY);
	expect_calls("right began");
	assert_int_equal(seen->touch.type, EK_TOUCH_POINTER);
	assert_int_equal(seen->touch.buttons, EK_BUTTON_SECONDARY);
	assert_int_equal(seen->buttons, EK_BUTTON_SECONDARY);
	assert_point(seen->touch.position, 10, 20);
	mouse_move(10, 20);
	mouse_up(EK_BUTTON_SECONDARY);
	expect_calls("right moved, right ended");
}

TEST(a_pointer_touch_ends_with_the_button_that_began_it)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_down(EK_BUTTON_MIDDLE);
	mouse_move(20, 20);
	expect_calls("left began, left moved");
	assert_int_equal(spy(left)->last.buttons, EK_BUTTON_PRIMARY | EK_BUTTON_MIDDLE);
	assert_int_equal(spy(left)->last.touch.buttons, EK_BUTTON_PRIMARY);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("left ended");
	mouse_up(EK_BUTTON_MIDDLE);
	expect_no_calls();
}

TEST(a_button_up_without_its_down_is_ignored)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_no_calls();
}

TEST(a_button_does_nothing_while_the_pointer_is_in_no_window)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	mouse_leave();
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_up(EK_BUTTON_PRIMARY);
	wheel(0, EK_WHEEL_STEP);
	expect_no_calls();
}

TEST(leaving_the_window_cancels_a_held_button)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_leave();
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("left began, left cancelled");
}

TEST(cancelling_the_fingers_leaves_a_held_button_alone)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	finger_down(0, 300, 10);
	cancel_fingers();
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("left began, right began, right cancelled, left ended");
}

TEST(hover_goes_to_the_view_under_the_pointer)
{
	add_halves(HOVER);
	mouse_move(10, 10);
	mouse_move(20, 30);
	expect_calls("left hover-began, left hover-moved");
	assert_point(spy(left)->last.position, 20, 30);
	mouse_move(230, 30);
	expect_calls("left hover-ended, right hover-began");
	assert_point(spy(right)->last.position, 30, 30);
	mouse_leave();
	expect_calls("right hover-ended");
}

TEST(hover_climbs_the_chain)
{
	add_halves(HOVER);
	spy(add_view(left, "inner", 0, 0, 50, 50))->records = HOVER;
	mouse_move(10, 10);
	mouse_move(11, 11);
	expect_calls("inner hover-began, left hover-began, inner hover-moved, left hover-moved");
}

TEST(a_drag_is_no_hover)
{
	add_halves(HOVER);
	mouse_move(10, 10);
	mouse_down(EK_BUTTON_PRIMARY);
	forget_calls();
	mouse_move(20, 20);
	mouse_move(300, 20);
	expect_no_calls();
	assert_false(ek_view_is_hovered(right));
	mouse_up(EK_BUTTON_PRIMARY);
	assert_true(ek_view_is_hovered(right));
	assert_false(ek_view_is_hovered(left));
	forget_calls();
}

TEST(a_finger_does_not_hover)
{
	add_halves(HOVER | PLACEMENT);
	finger_down(0, 10, 10);
	finger_move(0, 20, 20);
	assert_false(ek_view_is_hovered(left));
}

TEST(a_view_is_hovered_while_the_pointer_rests_on_it_or_a_subview)
{
	add_halves(PLACEMENT);
	ek_view *inner = add_view(left, "inner", 0, 0, 50, 50);

	spy(inner)->records = PLACEMENT;
	mouse_move(100, 100);
	expect_calls("left hover-changed");
	mouse_move(10, 10);
	expect_calls("inner hover-changed");
	assert_true(ek_view_is_hovered(inner));
	assert_true(ek_view_is_hovered(left));
	assert_false(ek_view_is_hovered(right));
	mouse_leave();
	assert_false(ek_view_is_hovered(inner));
	assert_false(ek_view_is_hovered(left));
	forget_calls();
}

TEST(a_hovered_view_that_is_removed_is_hovered_no_more)
{
	add_halves(0);
	mouse_move(10, 10);
	ek_view_detach(left);
	next_frame();
	assert_false(ek_view_is_hovered(left));
	ek_destroy(left);
	mouse_move(300, 10);
	assert_true(ek_view_is_hovered(right));
}

static void note_delta(const ek_event *event)
{
	const ek_point delta = ek_event_delta(event);

	if (delta.x != 0 || delta.y != 0)
		note("by %g %g", delta.x, delta.y);
}

TEST(a_wheel_step_begins_and_ends_at_the_view_under_the_pointer)
{
	add_halves(USUAL);
	make_first(left);
	mouse_move(300, 10);
	spy(right)->inspect = note_delta;
	wheel(0, EK_WHEEL_STEP);
	expect_calls("right scroll-began, by 0 48, right scroll-ended");
	assert_true(spy(right)->last.is_wheel);
	assert_point(spy(right)->last.position, 100, 10);
}

TEST(a_touchpad_stroke_begins_moves_and_ends)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	spy(left)->inspect = note_delta;
	touchpad_scroll(1, 2);
	touchpad_scroll(3, 4);
	touchpad_lift();
	expect_calls("left scroll-began, by 1 2, left scroll-moved, by 3 4, left scroll-ended");
	assert_false(spy(left)->last.is_wheel);
}

TEST(a_lift_without_a_stroke_is_ignored)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	touchpad_lift();
	expect_no_calls();
}

TEST(scrolling_climbs_the_chain_until_it_is_consumed)
{
	add_halves(USUAL);
	add_view(left, "inner", 0, 0, 50, 50);
	spy(left)->consumes = TOUCHPAD;
	spy(window)->records = USUAL;
	mouse_move(10, 10);
	touchpad_scroll(0, 5);
	expect_calls("inner scroll-began, left scroll-began");
}

TEST(a_pinch_goes_to_the_view_under_the_pointer_with_totals_since_its_beginning)
{
	add_halves(USUAL);
	make_first(left);
	mouse_move(300, 10);
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	touchpad_pinch(EK_PHASE_MOVED, 1.5, 0.25);
	touchpad_pinch(EK_PHASE_MOVED, 2, 0.5);
	assert_near(spy(right)->last.scale, 2);
	assert_near(spy(right)->last.rotation, 0.75);
	touchpad_pinch(EK_PHASE_ENDED, 2, 0);
	expect_calls("right pinch-began, right pinch-moved, right pinch-moved, right pinch-ended");

	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	assert_near(spy(right)->last.rotation, 0);
	expect_calls("right pinch-began");
}

TEST(leaving_the_window_cancels_a_scroll)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	touchpad_scroll(0, 5);
	mouse_leave();
	touchpad_lift();
	expect_calls("left scroll-began, left scroll-cancelled");
}

TEST(leaving_the_window_cancels_a_pinch)
{
	add_halves(USUAL);
	mouse_move(10, 10);
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	mouse_leave();
	touchpad_pinch(EK_PHASE_ENDED, 1, 0);
	expect_calls("left pinch-began, left pinch-cancelled");
}
