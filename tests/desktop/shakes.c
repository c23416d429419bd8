/* Shakes, from the accelerometer's files or from the app, to the first responder. */
#include "fixture/fixture.h"
#include "sysfs.h"

#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

static const char x_axis[] = "in_accel_x_raw";

static bool is_shaking;
static atomic_int samples_fed;

/* Takes the place of GLib's. For the sensor's thread time passes only in feed(), so no stall of the
 * machine can end a shake. */
gint64 g_get_monotonic_time(void)
{
	struct timespec now;

	if (gettid() != getpid())
		return samples_fed * G_TIME_SPAN_SECOND / 10;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * G_TIME_SPAN_SECOND + now.tv_nsec / 1000;
}

static void listener_shaken(ek_responder *self, const ek_event *event)
{
	const ek_phase phase = ek_event_phase(event);

	is_shaking = phase == EK_PHASE_BEGAN;
	note("%s", is_shaking ? "began" : phase == EK_PHASE_ENDED ? "ended" : "cancelled");
}

EK_DECLARE_CLASS(listener);
EK_DEFINE_STATELESS_CLASS(listener, ek_app_delegate,
			  EK_OVERRIDE(responder, .shaken = listener_shaken));

static void listen_for_shakes(void)
{
	sysfs_start();
	is_shaking = false;
	ek_app_set_delegate(app, ek_new(listener, app));
}

/* Answers one read, a tenth of a second after the last. */
static void feed(int x)
{
	const int fd = sysfs_await_read(0, x_axis);

	sysfs_block(0, x_axis);
	samples_fed++;
	assert_true(dprintf(fd, "%d\n", x) > 0);
	close(fd);
}

static void begin_shake(void)
{
	listen_for_shakes();
	sysfs_write_axes(0, "accel", 0, 0, 10);
	sysfs_block(0, x_axis);
	ek_app_set_detects_shakes(app, true);
	feed(0);
	feed(30);
	feed(-30);
	feed(30);
	RUN_UNTIL(is_shaking);
	expect_calls("began");
}

static void stop_detecting(void)
{
	const int read = sysfs_await_read(0, x_axis);

	assert_true(ek_app_detects_shakes(app));
	ek_app_set_detects_shakes(app, false);
	assert_false(ek_app_detects_shakes(app));
	assert_true(dprintf(read, "0\n") > 0);
	close(read);
	RUN_UNTIL(count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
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

TEST(a_shake_of_five_strokes_ends_when_the_device_comes_to_rest)
{
	begin_shake();
	feed(-30);
	feed(30);
	for (int i = 0; i < 5; i++)
		feed(0);
	RUN_UNTIL(!is_shaking);
	stop_detecting();
	expect_calls("ended");
}

TEST(turning_detection_off_cancels_the_shake_and_ends_the_reading)
{
	begin_shake();
	stop_detecting();
	expect_calls("cancelled");
}

TEST(an_accelerometer_that_vanishes_cancels_the_shake)
{
	begin_shake();
	sysfs_remove(0, "in_accel_z_raw");
	feed(-30);
	RUN_UNTIL(!is_shaking && count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
	expect_calls("cancelled");
	expect_error("cannot read the accelerometer");
}

TEST(an_accelerometer_that_hangs_cancels_the_shake)
{
	begin_shake();
	ek_headless_advance(app, 0.9);
	expect_no_calls();
	ek_headless_advance(app, 0.2);
	expect_calls("cancelled");
	stop_detecting();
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
