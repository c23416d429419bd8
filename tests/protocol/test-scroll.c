#include "compositor/input_method.h"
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

static void one_frame_scrolls_a_million_pixels_at_most(void **state)
{
	start_inside(7);
	pointer_axis_discrete(seat, HORIZONTAL, INT32_MIN);
	pointer_axis(seat, VERTICAL, 8e6);
	pointer_frame(seat);
	expect("wheel -1e+06,1e+06");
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

static void stop_of_an_axis_that_never_moved_does_not_end_a_stroke(void **state)
{
	start_stroke();
	pointer_axis_stop(seat, HORIZONTAL);
	pointer_frame(seat);
	expect_nothing();
	pointer_axis_stop(seat, VERTICAL);
	pointer_frame(seat);
	expect("scroll ended 0,0");
}

static void only_fingers_make_a_stroke(void **state)
{
	start_inside(8);
	pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_CONTINUOUS);
	pointer_axis(seat, VERTICAL, 3);
	pointer_frame(seat);
	pointer_axis(seat, HORIZONTAL, -15);
	pointer_axis_value120(seat, HORIZONTAL, -240);
	pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_WHEEL_TILT);
	pointer_axis_stop(seat, HORIZONTAL);
	pointer_frame(seat);
	expect("wheel 0,3", "wheel -96,0");
}

/* 100 px in 50 ms. It waits in the socket, so its own times count however slow the machine is. */
static void stroke(uint32_t axis, double step, bool lifts)
{
	server.manual_clock = true;
	for (int i = 0; i < 5; i++) {
		server.stamp += 10;
		pointer_axis_source(seat, WL_POINTER_AXIS_SOURCE_FINGER);
		pointer_axis(seat, axis, step);
		pointer_frame(seat);
	}
	if (lifts)
		pointer_axis_stop(seat, axis);
	pointer_frame(seat);
	g_usleep(60 * 1000);
}

static ek_scroll_view *start_over_a_scroll_view(void)
{
	start(8, SEAT_POINTER, 0);
	ek_scroll_view *scroller = ek_scroll_view_create(window.view);
	ek_scroll_view_set_content_size(scroller, (ek_size){ WINDOW_WIDTH, 10000 });
	ek_scroll_view_set_shows_bars(scroller, false);
	settle();
	pointer_enter(seat, window.surface, 10, 20);
	return scroller;
}

static void axis_stop_starts_momentum(void **state)
{
	ek_scroll_view *scroller = start_over_a_scroll_view();
	stroke(VERTICAL, 20, true);
	while (ek_scroll_view_offset(scroller).y <= 100)
		g_main_context_iteration(NULL, true);
	assert_true(ek_scroll_view_offset(scroller).x == 0);
}

static void stroke_that_the_pointer_leaves_has_no_momentum(void **state)
{
	ek_scroll_view *scroller = start_over_a_scroll_view();
	stroke(VERTICAL, 20, false);
	pointer_leave(seat, window.surface);
	settle();
	assert_false(ek_scroll_view_is_scrolling(scroller));
	assert_true(ek_scroll_view_offset(scroller).y == 100);
}

static void note_swipe(ek_gesture *swipe, void *data)
{
	journal_add("swipe");
}

static void two_fingers_swipe_and_more_are_left_to_the_compositor(void **state)
{
	start(8, SEAT_POINTER, 0);
	gestures_add();
	expect_requests("zwp_pointer_gestures_v1",
			"zwp_pointer_gestures_v1.get_pinch_gesture wl_pointer");

	ek_swipe *swipe = ek_swipe_create(window.view);
	ek_gesture_set_sources(swipe, EK_SOURCE_TOUCHPAD_SCROLL);
	ek_gesture_on(swipe, note_swipe, NULL);
	pointer_enter(seat, window.surface, 10, 20);
	stroke(HORIZONTAL, -20, true);
	expect("swipe");
}

static void pinch_outlives_the_coming_and_going_of_other_globals(void **state)
{
	start_pinch();
	struct wl_global *other = input_method_add();
	settle();
	wl_global_remove(other);
	settle();
	pinch_end(seat, false);
	expect("pinch ended 0,0 x1 0°");
}

static void pinch_is_cancelled_by_another_by_a_leave_and_by_unplugging(void **state)
{
	start_pinch();
	pinch_begin(seat, window.surface);
	expect("pinch cancelled 0,0 x1 0°", "pinch began 0,0 x1 0°");
	pointer_leave(seat, window.surface);
	pointer_enter(seat, window.surface, 10, 20);
	pinch_update(seat, 0, 0, 2, 0);
	pinch_end(seat, false);
	expect("pinch cancelled 0,0 x1 0°");

	pinch_begin(seat, window.surface);
	seat_set_capabilities(seat, 0);
	expect("pinch began 0,0 x1 0°", "pinch cancelled 0,0 x1 0°");
	seat_set_capabilities(seat, SEAT_POINTER);
	settle();
	pointer_enter(seat, window.surface, 10, 20);
	pinch_begin(seat, window.surface);
	expect("pinch began 0,0 x1 0°");
}

static void pinch_on_a_null_surface_is_ignored(void **state)
{
	start_inside(8);
	gestures_add();
	struct window doomed = open_window("doomed");
	pinch_begin(seat, doomed.surface);
	ek_destroy(doomed.handle);
	pinch_update(seat, 0, 0, 2, 0);
	pinch_end(seat, false);
	expect_nothing();
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(value120_replaces_the_distance),
		SCRIPT(one_frame_scrolls_a_million_pixels_at_most),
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
		SCRIPT(stop_of_an_axis_that_never_moved_does_not_end_a_stroke),
		SCRIPT(only_fingers_make_a_stroke),
		SCRIPT(axis_stop_starts_momentum),
		SCRIPT(stroke_that_the_pointer_leaves_has_no_momentum),
		SCRIPT(two_fingers_swipe_and_more_are_left_to_the_compositor),
		SCRIPT(pinch_outlives_the_coming_and_going_of_other_globals),
		SCRIPT(pinch_is_cancelled_by_another_by_a_leave_and_by_unplugging),
		SCRIPT(pinch_on_a_null_surface_is_ignored),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
