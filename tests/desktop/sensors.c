/* Raw samples from a folder that follows the kernel's IIO ABI. */
#include "fixture/fixture.h"
#include "sysfs.h"

#include <math.h>
#include <unistd.h>

struct reading {
	ek_sensor *sensor;
	ek_sensor_sample first, last;
	int samples, failures;
};

static void keep_sample(ek_sensor *sensor, const ek_sensor_sample *sample, void *data)
{
	struct reading *reading = data;

	if (reading->samples++ == 0)
		reading->first = *sample;
	reading->last = *sample;
}

static void count_failure(ek_sensor *sensor, void *reading)
{
	((struct reading *)reading)->failures++;
}

static void start(struct reading *reading, ek_sensor_kind kind, double rate)
{
	*reading = (struct reading){ .sensor = ek_sensor_create(app, kind, rate, keep_sample,
								reading) };
	ek_sensor_set_failure_callback(reading->sensor, count_failure, reading);
}

/* Notes the sensor's first sample, or that it failed. */
static void read_once(ek_sensor_kind kind)
{
	struct reading reading;

	start(&reading, kind, 100);
	RUN_UNTIL(reading.samples || reading.failures);
	ek_destroy(reading.sensor);
	if (reading.samples)
		note("%g %g %g", reading.first.x, reading.first.y, reading.first.z);
	else
		note("failed");
}

static void start_with_accelerometer(void)
{
	sysfs_start();
	sysfs_write_axes(0, "accel", 10, -20, 30);
}

TEST(the_offset_is_added_before_the_scale)
{
	start_with_accelerometer();
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write(0, "in_accel_offset", "2");
	sysfs_write(0, "in_accel_scale", "0.500000");
	read_once(EK_SENSOR_ACCELEROMETER);
	expect_calls("10 -20 30, 6 -9 16");
}

TEST(an_axis_prefers_its_own_scale_and_offset)
{
	start_with_accelerometer();
	sysfs_write(0, "in_accel_scale", "0.5");
	sysfs_write(0, "in_accel_y_scale", "2");
	sysfs_write(0, "in_accel_z_offset", "-10");
	read_once(EK_SENSOR_ACCELEROMETER);
	expect_calls("5 -40 10");
}

TEST(the_most_specific_mount_matrix_turns_the_scaled_sample)
{
	start_with_accelerometer();
	sysfs_write(0, "in_accel_x_scale", "0.1");
	sysfs_write(0, "mount_matrix", "0, 1, 0; -1, 0, 0; 0, 0, 1");
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write(0, "in_mount_matrix", "-1, 0, 0; 0, -1, 0; 0, 0, 1");
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write(0, "in_accel_mount_matrix", "0, 0, 1; 1, 0, 0; 0, 1, 0");
	read_once(EK_SENSOR_ACCELEROMETER);
	expect_calls("-20 -1 30, -1 20 30, 30 1 -20");
}

TEST(one_device_can_carry_all_three_kinds)
{
	start_with_accelerometer();
	sysfs_write_axes(0, "anglvel", 1, 2, 3);
	sysfs_write(0, "in_anglvel_scale", "0.25");
	sysfs_write_axes(0, "magn", 200, 0, -400);
	sysfs_write(0, "in_magn_scale", "0.001");
	read_once(EK_SENSOR_ACCELEROMETER);
	read_once(EK_SENSOR_GYROSCOPE);
	read_once(EK_SENSOR_MAGNETOMETER);
	expect_calls("10 -20 30, 0.25 0.5 0.75, 2e-05 0 -4e-05");
}

TEST(the_first_whole_device_outside_the_base_is_chosen)
{
	sysfs_start();
	sysfs_write(0, "in_accel_x_raw", "1");
	sysfs_write_axes(1, "accel", 1, 1, 1);
	sysfs_write(1, "label", "accel-base");
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write_axes(10, "accel", 10, 10, 10);
	sysfs_write_axes(2, "accel", 2, 2, 2);
	read_once(EK_SENSOR_ACCELEROMETER);
	expect_calls("1 1 1, 2 2 2");
}

TEST(the_sensor_in_the_display_comes_first_and_one_in_a_swivelling_camera_last)
{
	sysfs_start();
	sysfs_write_axes(0, "accel", 0, 0, 0);
	sysfs_write(0, "label", "accel-camera");
	sysfs_write_axes(1, "accel", 1, 1, 1);
	sysfs_write(1, "location", "base");
	sysfs_write_axes(2, "accel", 2, 2, 2);
	sysfs_write(2, "label", "mems-based");
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write_axes(4, "accel", 4, 4, 4);
	sysfs_write(4, "label", "accel-display");
	read_once(EK_SENSOR_ACCELEROMETER);
	sysfs_write_axes(3, "accel", 3, 3, 3);
	sysfs_write(3, "location", "lid");
	read_once(EK_SENSOR_ACCELEROMETER);
	expect_calls("2 2 2, 4 4 4, 3 3 3");
}

TEST(each_handler_gets_its_own_rate)
{
	struct reading fast, slow;

	start_with_accelerometer();
	start(&fast, EK_SENSOR_ACCELEROMETER, 200);
	start(&slow, EK_SENSOR_ACCELEROMETER, 0.001);
	RUN_UNTIL(fast.samples > 20 && slow.samples > 0);
	assert_int_equal(slow.samples, 1);
	/* A busy machine can skip beats and delay the first, but adds none. */
	assert_true(fast.last.time - fast.first.time > (fast.samples - 2) / 200.0);

	sysfs_write(0, "in_accel_x_raw", "7");
	RUN_UNTIL(fast.last.x == 7);
	ek_destroy(fast.sensor);
	ek_destroy(slow.sensor);
	RUN_UNTIL(count_sensor_threads() == 0);
}

static void destroy_owner(ek_sensor *sensor, const ek_sensor_sample *sample, void *owner)
{
	note("sample");
	assert_int_equal(count_sensor_threads(), 1);
	ek_destroy(owner);
}

TEST(reading_ends_when_the_handler_destroys_the_owner)
{
	ek_view *owner = ek_view_create(content);
	ek_weak sensor = { 0 };

	start_with_accelerometer();
	ek_weak_set(&sensor,
		    ek_sensor_create(owner, EK_SENSOR_ACCELEROMETER, 1000, destroy_owner, owner));
	RUN_UNTIL(!sensor.object && count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
	expect_calls("sample");
}

TEST(a_stuck_read_holds_up_neither_the_loop_nor_other_sensors)
{
	struct reading stuck;

	start_with_accelerometer();
	sysfs_write_axes(1, "anglvel", 1, 2, 3);
	start(&stuck, EK_SENSOR_ACCELEROMETER, 100);
	const int jam = sysfs_jam(0, "in_accel_y_raw");
	read_once(EK_SENSOR_GYROSCOPE);
	expect_calls("1 2 3");

	ek_destroy(stuck.sensor);
	RUN_UNTIL(count_sensor_threads() == 1);
	close(jam);
	RUN_UNTIL(count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
	assert_int_equal(stuck.failures, 0);
}

TEST(a_stuck_read_does_not_hold_up_the_end_of_the_app)
{
	struct reading stuck;

	start_with_accelerometer();
	start(&stuck, EK_SENSOR_ACCELEROMETER, 100);
	const int jam = sysfs_jam(0, "in_accel_x_raw");
	ek_destroy(app);
	app = NULL;
	assert_int_equal(count_sensor_threads(), 1);
	close(jam);
	RUN_UNTIL(count_sensor_threads() == 0);
}

TEST(a_missing_sensor_is_named)
{
	start_with_accelerometer();
	read_once(EK_SENSOR_GYROSCOPE);
	expect_calls("failed");
	expect_error("there is no gyroscope in");
}

TEST(a_bad_file_is_named)
{
	static const char *const cases[][2] = {
		{ "in_accel_x_raw", "" },	  { "in_accel_z_raw", "12 monkeys" },
		{ "in_accel_scale", "nan" },	  { "in_accel_scale", "0,5" },
		{ "in_accel_y_offset", "1e999" }, { "mount_matrix", "1, 0, 0; 0, 1, 0" },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		g_autofree char *words = g_strdup_printf("iio:device0/%s holds no", cases[i][0]);

		start_with_accelerometer();
		sysfs_write(0, cases[i][0], cases[i][1]);
		read_once(EK_SENSOR_ACCELEROMETER);
		expect_calls("failed");
		expect_error(words);
	}
}

TEST(a_file_that_vanishes_ends_the_samples_with_one_message)
{
	struct reading reading;

	start_with_accelerometer();
	start(&reading, EK_SENSOR_ACCELEROMETER, 500);
	RUN_UNTIL(reading.samples > 0);
	sysfs_remove(0, "in_accel_y_raw");
	RUN_UNTIL(reading.failures && count_sensor_threads() == 0);
	ek_headless_advance(app, 0);
	assert_int_equal(reading.failures, 1);
	expect_error("in_accel_y_raw: No such file");
}

TEST(a_bad_request_is_a_client_bug)
{
	const double rates[] = { 0, -1, 1001, NAN };

	for (size_t i = 0; i < COUNT(rates); i++) {
		assert_null(
			ek_sensor_create(app, EK_SENSOR_GYROSCOPE, rates[i], keep_sample, NULL));
		expect_client_bug("ek_sensor_create");
	}
	assert_null(ek_sensor_create(app, (ek_sensor_kind)3, 10, keep_sample, NULL));
	expect_client_bug("ek_sensor_create");
	assert_null(ek_sensor_create(app, EK_SENSOR_GYROSCOPE, 10, NULL, NULL));
	expect_client_bug("ek_sensor_create");
}
