#include "script.h"

#include <math.h>

static double began_at, ended_at;

static void note_time(const ek_event *event)
{
	double time = ek_event_time(event);
	assert_true(time * 1e6 <= (double)g_get_monotonic_time() + 1);
	if (ek_event_phase(event) == EK_PHASE_BEGAN)
		began_at = time;
	else
		ended_at = time;
}

static void start_timing(void)
{
	start(8, SEAT_TOUCH, RECORD_TOUCHES);
	journal.on_event = note_time;
	server.manual_clock = true;
}

static void block(int milliseconds)
{
	g_usleep((gulong)milliseconds * 1000);
}

static void put_finger_down(uint32_t stamp)
{
	server.stamp = stamp;
	touch_down(seat, window.surface, 1, 10, 20);
	touch_frame(seat);
}

static void lift_finger(uint32_t stamp)
{
	server.stamp = stamp;
	touch_up(seat, 1);
}

static void expect_tap_of(int milliseconds)
{
	expect("finger began 10,20", "finger ended 10,20");
	assert_int_equal(lround((ended_at - began_at) * 1000), milliseconds);
}

static void interval_survives_a_wait_in_the_socket_on_any_clock(void **state)
{
	start_timing();
	put_finger_down(12345);
	lift_finger(12345 + 30);
	block(50);
	expect_tap_of(30);
}

static void interval_survives_the_wrap(void **state)
{
	start_timing();
	put_finger_down(UINT32_MAX - 9);
	lift_finger(20);
	block(50);
	expect_tap_of(30);
}

static void stamp_that_jumps_ahead_is_not_in_the_future(void **state)
{
	start_timing();
	put_finger_down(1000);
	expect("finger began 10,20");
	lift_finger(3600 * 1000);
	expect("finger ended 10,20");
	assert_true(ended_at >= began_at && ended_at <= ek_now());
}

static void stamp_that_jumps_back_counts_as_now(void **state)
{
	start_timing();
	put_finger_down(3600 * 1000);
	expect("finger began 10,20");
	double before = ek_now();
	lift_finger(0);
	expect("finger ended 10,20");
	assert_true(ended_at >= before);
}

static void record_long_press(ek_timer *timer, void *data)
{
	journal_add("long press");
}

/* The finger lifts after 10 ms, behind an event with no stamp, while this handler takes 60. */
static void stall_past_a_long_press(const ek_event *event)
{
	journal.on_event = NULL;
	ek_timer_start(ek_timer_create(window.handle, record_long_press, NULL), 0.04);
	surface_configure(window.surface, 0, 0, XDG_TOPLEVEL_STATE_ACTIVATED);
	lift_finger(server.stamp + 10);
	server_flush();
	block(60);
}

static void tap_behind_a_slow_handler_does_not_become_a_long_press(void **state)
{
	start_timing();
	journal.on_event = stall_past_a_long_press;
	put_finger_down(1000);
	expect("finger began 10,20", "finger ended 10,20", "long press");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(interval_survives_a_wait_in_the_socket_on_any_clock),
		SCRIPT(interval_survives_the_wrap),
		SCRIPT(stamp_that_jumps_ahead_is_not_in_the_future),
		SCRIPT(stamp_that_jumps_back_counts_as_now),
		SCRIPT(tap_behind_a_slow_handler_does_not_become_a_long_press),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
