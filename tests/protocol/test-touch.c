#include "script.h"

static void start_with_finger_down(void)
{
	start(8, SEAT_ALL, RECORD_TOUCHES);
	touch_down(seat, window.surface, 1, 10, 20);
	touch_frame(seat);
	expect("finger began 10,20");
}

static void last_up_is_delivered_without_a_frame(void **state)
{
	start_with_finger_down();
	touch_up(seat, 1);
	expect("finger ended 10,20");
	touch_frame(seat);
	expect_nothing();
}

static void everything_else_waits_for_its_frame(void **state)
{
	start_with_finger_down();
	touch_down(seat, window.surface, 2, 30.5, 40.25);
	expect_nothing();
	touch_frame(seat);
	expect("finger began 30.5,40.25");

	touch_up(seat, 1);
	expect_nothing();
	touch_frame(seat);
	expect("finger ended 10,20");
}

static void fingers_of_one_frame_arrive_together(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	touch_down(seat, window.surface, 1, 10, 20);
	touch_down(seat, window.surface, 2, 30, 40);
	touch_frame(seat);
	touch_up(seat, 1);
	touch_up(seat, 2);
	expect("finger began 10,20 30,40", "finger ended 10,20 30,40");
}

static void down_and_up_can_share_a_frame(void **state)
{
	start_with_finger_down();
	touch_down(seat, window.surface, 2, 30, 40);
	touch_up(seat, 2);
	touch_frame(seat);
	expect("finger began 30,40", "finger ended 30,40");
}

static void a_thousand_motions_without_a_frame_make_one_move(void **state)
{
	start_with_finger_down();
	for (int i = 1; i <= 1000; i++)
		touch_motion(seat, 1, i, 50);
	expect_nothing();
	touch_frame(seat);
	expect("finger moved 1000,50");
}

static void cancel_ends_every_contact_without_a_frame(void **state)
{
	start_with_finger_down();
	touch_down(seat, window.surface, 2, 30, 40);
	touch_frame(seat);
	touch_cancel(seat);
	expect("finger began 30,40", "finger cancelled 10,20 30,40");

	touch_up(seat, 1);
	touch_frame(seat);
	expect_nothing();
}

static void ids_are_arbitrary_and_reused(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	const int ids[] = { INT32_MIN, -1, 0, INT32_MAX, 0 };
	for (size_t i = 0; i < G_N_ELEMENTS(ids); i++) {
		touch_down(seat, window.surface, ids[i], 10, 20);
		touch_frame(seat);
		touch_up(seat, ids[i]);
		expect("finger began 10,20", "finger ended 10,20");
	}
}

static void down_for_a_live_id_cancels_the_old_contact(void **state)
{
	start_with_finger_down();
	touch_down(seat, window.surface, 1, 30, 40);
	touch_frame(seat);
	touch_up(seat, 1);
	expect("finger cancelled 10,20", "finger began 30,40", "finger ended 30,40");
}

static void unknown_id_is_ignored(void **state)
{
	start_with_finger_down();
	touch_motion(seat, 7, 30, 40);
	touch_shape(seat, 7, 8, 8);
	touch_up(seat, 7);
	touch_frame(seat);
	expect_nothing();
}

static void up_is_at_the_last_position_and_not_at_the_mouse(void **state)
{
	start_with_finger_down();
	touch_motion(seat, 1, 30, 40);
	touch_frame(seat);
	pointer_enter(seat, window.surface, 90, 90);
	pointer_frame(seat);
	touch_up(seat, 1);
	expect("finger moved 30,40", "finger ended 30,40");
}

static void shape_gives_the_radius(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	touch_down(seat, window.surface, 1, 10, 20);
	touch_shape(seat, 1, 12, 8);
	wl_touch_send_orientation(server_get(&wl_touch_interface, seat), 1, wl_fixed_from_int(30));
	touch_frame(seat);
	expect("finger began 10,20 radius 6");
}

static void up_that_never_comes_does_not_hold_back_later_taps(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	struct window doomed = open_window("doomed");
	touch_down(seat, doomed.surface, 1, 10, 20);
	touch_frame(seat);
	expect("doomed: finger began 10,20");
	ek_destroy(doomed.handle);
	ignore("doomed: finger cancelled 10,20");

	touch_down(seat, window.surface, 2, 30, 40);
	touch_frame(seat);
	touch_up(seat, 2);
	expect("finger began 30,40", "finger ended 30,40");
}

static void down_on_a_null_surface_is_ignored(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	struct window doomed = open_window("doomed");

	/* The event and the destruction cross on the wire. */
	touch_down(seat, doomed.surface, 1, 10, 20);
	touch_frame(seat);
	ek_destroy(doomed.handle);
	touch_motion(seat, 1, 30, 40);
	touch_up(seat, 1);
	touch_frame(seat);
	expect_nothing();
}

static struct surface *surface_that_is_no_window(void)
{
	pointer_enter(seat, window.surface, 0, 0);
	pointer_frame(seat);
	settle();
	assert_non_null(seat->cursor);
	return seat->cursor;
}

static void finger_on_a_surface_that_is_no_window_does_not_count(void **state)
{
	start_with_finger_down();
	touch_down(seat, surface_that_is_no_window(), 2, 1, 1);
	touch_frame(seat);
	touch_up(seat, 1);
	expect("finger ended 10,20");
}

static void down_elsewhere_for_a_live_id_cancels_the_old_contact(void **state)
{
	start_with_finger_down();
	touch_down(seat, surface_that_is_no_window(), 1, 1, 1);
	touch_frame(seat);
	touch_motion(seat, 1, 2, 2);
	touch_up(seat, 1);
	expect("finger cancelled 10,20");
}

static void last_up_that_we_can_see_needs_no_frame_either(void **state)
{
	start_with_finger_down();
	struct window doomed = open_window("doomed");
	touch_down(seat, doomed.surface, 2, 30, 40);
	touch_frame(seat);
	touch_up(seat, 1);
	expect("doomed: finger began 30,40");
	ek_destroy(doomed.handle);
	ignore("doomed: finger cancelled 30,40");
	touch_up(seat, 2);
	expect("finger ended 10,20");
}

static void note_tap(ek_gesture *tap, void *data)
{
	journal_add("tap");
}

static void cancel_makes_no_tap_before_or_after_the_frame(void **state)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	ek_gesture_on(ek_tap_create(window.view), note_tap, NULL);
	touch_down(seat, window.surface, 1, 10, 20);
	touch_cancel(seat);
	touch_frame(seat);
	touch_down(seat, window.surface, 1, 30, 40);
	touch_frame(seat);
	touch_cancel(seat);
	touch_up(seat, 1);
	expect("finger began 30,40", "finger cancelled 30,40");

	touch_down(seat, window.surface, 1, 50, 60);
	touch_up(seat, 1);
	expect("finger began 50,60", "tap", "finger cancelled 50,60");
}

static void id_can_be_reused_within_a_frame(void **state)
{
	start_with_finger_down();
	touch_down(seat, window.surface, 2, 30, 40);
	touch_frame(seat);
	touch_up(seat, 2);
	touch_down(seat, window.surface, 2, 50, 60);
	touch_frame(seat);
	expect("finger began 30,40", "finger ended 30,40", "finger began 50,60");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(last_up_is_delivered_without_a_frame),
		SCRIPT(everything_else_waits_for_its_frame),
		SCRIPT(fingers_of_one_frame_arrive_together),
		SCRIPT(down_and_up_can_share_a_frame),
		SCRIPT(a_thousand_motions_without_a_frame_make_one_move),
		SCRIPT(cancel_ends_every_contact_without_a_frame),
		SCRIPT(ids_are_arbitrary_and_reused),
		SCRIPT(down_for_a_live_id_cancels_the_old_contact),
		SCRIPT(unknown_id_is_ignored),
		SCRIPT(up_is_at_the_last_position_and_not_at_the_mouse),
		SCRIPT(shape_gives_the_radius),
		SCRIPT(up_that_never_comes_does_not_hold_back_later_taps),
		SCRIPT(down_on_a_null_surface_is_ignored),
		SCRIPT(finger_on_a_surface_that_is_no_window_does_not_count),
		SCRIPT(down_elsewhere_for_a_live_id_cancels_the_old_contact),
		SCRIPT(last_up_that_we_can_see_needs_no_frame_either),
		SCRIPT(cancel_makes_no_tap_before_or_after_the_frame),
		SCRIPT(id_can_be_reused_within_a_frame),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
