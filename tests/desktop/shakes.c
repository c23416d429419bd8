/* Shakes, from the accelerometer's files or from the app, to the first responder. */
#include "sysfs.h"

#include <unistd.h>

static bool is_shaking;

static void listener_shaken(ek_responder *self, const ek_event *event)
{
	const ek_phase phase = ek_event_phase(event);

	is_shaking = phase == EK_PHASE_BEGAN;
	note("%s", is_shaking ? "began" : phase == EK_PHASE_ENDED ? "ended" : "cancelled");
}

EK_DECLARE_CLASS(listener);
EK_DEFINE_SIZED_CLASS(listener, ek_app_delegate, 0,
		      EK_OVERRIDE(responder, .shaken = listener_shaken));

static void listen_for_shakes(void)
{
	sysfs_start();
	is_shaking = false;
	ek_app_set_delegate(app, ek_new(listener, app));
}

static void swing(ek_sensor *sensor, const ek_sensor_sample *sample, void *data)
{
	sysfs_write(0, "in_accel_x_raw", sample->x > 0 ? "-30" : "30");
}

/* Shakes the device until the app notices, and returns the hand that goes on doing so. */
static ek_sensor *begin_shake(void)
{
	listen_for_shakes();
	sysfs_write_axes(0, "accel", 0, 0, 10);
	ek_app_set_detects_shakes(app, true);

	ek_sensor *hand = ek_sensor_create(app, EK_SENSOR_ACCELEROMETER, 12, swing, NULL);
	RUN_UNTIL(is_shaking);
	expect_calls("began");
	return hand;
}

TEST(a_posted_shake_begins_and_ends_on_the_next_turn)
{
	listen_for_shakes();
	ek_app_post_shake(app);
	expect_no_calls();
	ek_headless_advance(app, 0);
	expect_calls("began, ended");
	assert_false(ek_app_detects_shakes(app));
}

TEST(turning_detection_off_cancels_the_shake_and_ends_the_reading)
{
	ek_destroy(begin_shake());
	assert_true(ek_app_detects_shakes(app));
	ek_app_set_detects_shakes(app, false);
	assert_false(ek_app_detects_shakes(app));
	RUN_UNTIL(!is_shaking && count_sensor_threads() == 0);
	expect_calls("cancelled");
}

TEST(an_accelerometer_that_vanishes_cancels_the_shake)
{
	ek_destroy(begin_shake());
	sysfs_remove(0, "in_accel_z_raw");
	RUN_UNTIL(!is_shaking && count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
	expect_calls("cancelled");
	expect_error("cannot read the accelerometer");
}

TEST(an_accelerometer_that_hangs_cancels_the_shake)
{
	ek_destroy(begin_shake());
	const int jam = sysfs_jam(0, "in_accel_z_raw");
	ek_headless_advance(app, 1);
	expect_calls("cancelled");
	ek_app_set_detects_shakes(app, false);
	close(jam);
}

TEST(with_no_accelerometer_detection_is_silent_and_idle)
{
	listen_for_shakes();
	ek_headless_advance(app, 1);
	ek_app_set_detects_shakes(app, true);
	g_main_context_iteration(NULL, true); /* until the thread reports */
	ek_headless_advance(app, 0);
	RUN_UNTIL(count_sensor_threads() == 0);
	expect_no_messages();
	assert_true(ek_headless_is_idle(app));
}
