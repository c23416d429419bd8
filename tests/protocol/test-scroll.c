#include "script.h"

static void start_inside(int seat_version)
{
	start(seat_version, SEAT_POINTER, RECORD_SCROLL);
	pointer_enter(seat, window.surface, 10, 20);
}

static void start_stroke(void)
{
	start_inside(8);
	pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_FINGER);
	pointer_axis(seat, VERTICAL, 3);
	pointer_frame(seat);
	expect("scroll began 0,3");
}

static struct wl_global *start_pinch(void)
{
	start_inside(8);
	struct wl_global *gestures = gestures_add();
	settle();
	pinch_begin(seat, window.surface);
	expect("pinch began 0,0 x1 0°");
	return gestures;
}

static void value120_replaces_the_distance(void **state)
{
	start_inside(8);
	pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_WHEEL);
	pointer_axis_value120(seat, VERTICAL, 30);
	pointer_axis(seat, VERTICAL, 3.75);
	expect_nothing();
	pointer_frame(seat);
	expect("wheel 0,12");
}

static void value120_replaces_discrete(void **state)
{
	start_inside(8);
	pointer_axis_discrete(seat, VERTICAL, 1);
	pointer_axis_value120(seat, VERTICAL, 60);
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(seat);
	expect("wheel 0,24");
}

static void discrete_replaces_the_distance_unless_it_is_zero(void **state)
{
	start_inside(7);
	pointer_axis_discrete(seat, VERTICAL, -2);
	pointer_axis(seat, VERTICAL, -20);
	pointer_frame(seat);
	expect("wheel 0,-96");

	pointer_axis_discrete(seat, VERTICAL, 0);
	pointer_axis(seat, VERTICAL, 2.5);
	pointer_frame(seat);
	expect("wheel 0,2.5");
}

static void each_axis_of_a_frame_has_its_own_unit(void **state)
{
	start_inside(8);
	pointer_axis(seat, HORIZONTAL, 7);
	pointer_axis_value120(seat, VERTICAL, 120);
	pointer_axis(seat, VERTICAL, 15);
	pointer_frame(seat);
	expect("wheel 7,48");
}

static void unknown_axis_is_ignored(void **state)
{
	start_inside(8);
	pointer_axis_value120(seat, 2, 120);
	pointer_axis_discrete(seat, 2, 1);
	pointer_axis(seat, 2, 15);
	pointer_axis_stop(seat, UINT32_MAX);
	pointer_frame(seat);
	expect_nothing();
}

static void below_version_5_each_axis_event_scrolls(void **state)
{
	start_inside(4);
	pointer_axis(seat, VERTICAL, 10);
	expect("wheel 0,10");
}

static void axis_stop_ends_a_stroke_once(void **state)
{
	start_stroke();
	pointer_axis(seat, VERTICAL, 4);
	pointer_frame(seat);
	pointer_axis_stop(seat, VERTICAL);
	pointer_frame(seat);
	expect("scroll moved 0,4", "scroll ended 0,0");

	pointer_axis_stop(seat, HORIZONTAL);
	pointer_frame(seat);
	expect_nothing();
}

static void stroke_goes_on_while_one_axis_moves(void **state)
{
	start_stroke();
	pointer_axis_stop(seat, HORIZONTAL);
	pointer_axis(seat, VERTICAL, 4);
	pointer_frame(seat);
	expect("scroll moved 0,4");
}

static void wheel_ends_a_stroke(void **state)
{
	start_stroke();
	pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_WHEEL);
	pointer_axis(seat, VERTICAL, 10);
	pointer_frame(seat);
	expect("scroll ended 0,0", "wheel 0,10");
}

static void leave_cancels_a_stroke(void **state)
{
	start_stroke();
	pointer_leave(seat, window.surface);
	pointer_frame(seat);
	expect("scroll cancelled 0,0");
}

static void scroll_belongs_to_the_focus_at_its_arrival(void **state)
{
	start_inside(8);
	struct window other = open_window("other");
	pointer_axis(seat, VERTICAL, 10);
	pointer_leave(seat, window.surface);
	pointer_enter(seat, other.surface, 30, 40);
	pointer_frame(seat);
	expect("wheel 0,10");
}

static void pinch_scales_and_turns(void **state)
{
	start_pinch();
	pinch_update(seat, 1, 2, 1.5, 30);
	expect("pinch moved 1,2 x1.5 30°");
	pinch_update(seat, 0, 0, 2, 60);
	pinch_end(seat, false);
	expect("pinch moved 0,0 x2 90°", "pinch ended 0,0 x2 90°");
}

static void cancelled_pinch_says_no_more(void **state)
{
	start_pinch();
	pinch_end(seat, true);
	pinch_update(seat, 0, 0, 2, 0);
	pinch_end(seat, false);
	expect("pinch cancelled 0,0 x1 0°");
}

static void pinch_is_cancelled_when_its_global_goes(void **state)
{
	wl_global_remove(start_pinch());
	expect("pinch cancelled 0,0 x1 0°");
	expect_requests("zwp_.*(destroy|release)", "zwp_pointer_gesture_pinch_v1.destroy",
			"zwp_pointer_gestures_v1.release");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(value120_replaces_the_distance),
		SCRIPT(value120_replaces_discrete),
		SCRIPT(discrete_replaces_the_distance_unless_it_is_zero),
		SCRIPT(each_axis_of_a_frame_has_its_own_unit),
		SCRIPT(unknown_axis_is_ignored),
		SCRIPT(below_version_5_each_axis_event_scrolls),
		SCRIPT(axis_stop_ends_a_stroke_once),
		SCRIPT(stroke_goes_on_while_one_axis_moves),
		SCRIPT(wheel_ends_a_stroke),
		SCRIPT(leave_cancels_a_stroke),
		SCRIPT(scroll_belongs_to_the_focus_at_its_arrival),
		SCRIPT(pinch_scales_and_turns),
		SCRIPT(cancelled_pinch_says_no_more),
		SCRIPT(pinch_is_cancelled_when_its_global_goes),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
