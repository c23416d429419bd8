/* The shake detector on synthetic traces: these are formulas, not recordings of any device. */
#include "desktop/shake_detector.h"
#include "fixture/fixture.h"

#include <math.h>

static const double gravity = 9.81, duration = 6;

/* The acceleration, gravity included, at that many seconds into a movement. */
typedef ek_sensor_sample (*movement)(double t);

static double wave(double hertz, double t)
{
	return sin(2 * M_PI * hertz * t);
}

static ek_sensor_sample shaking(double t)
{
	return (ek_sensor_sample){ .x = t < 1.5 ? 22 * wave(4, t) : 0, .z = gravity };
}

static ek_sensor_sample slow_shaking_up_and_down(double t)
{
	return (ek_sensor_sample){ .y = gravity + (t < 2 ? 17 * wave(2, t) : 0) };
}

static ek_sensor_sample shaking_twice(double t)
{
	return shaking(t < 2.5 ? t : t - 2.5);
}

static ek_sensor_sample three_strokes(double t)
{
	return shaking(t < 0.375 ? t : duration);
}

static ek_sensor_sample one_swing(double t)
{
	return shaking(t < 0.25 ? t : duration);
}

static ek_sensor_sample walking(double t)
{
	const double heel_strike = 9 * exp(-fmod(t, 0.5) / 0.03);

	return (ek_sensor_sample){ .x = 1.5 * wave(1, t),
				   .y = 2 * wave(2, t + 0.1),
				   .z = gravity + 4 * wave(2, t) + heel_strike };
}

static ek_sensor_sample running(double t)
{
	return (ek_sensor_sample){ .z = M_PI * gravity * fmax(0, wave(2.8, t)) };
}

static ek_sensor_sample knock(double t)
{
	return (ek_sensor_sample){ .z = gravity + 80 * exp(-t / 0.04) * wave(27, t) };
}

static ek_sensor_sample turning_over(double t)
{
	const double angle = M_PI * fmin(t / 0.3, 1);

	return (ek_sensor_sample){ .y = gravity * sin(angle), .z = gravity * cos(angle) };
}

static void play_at(movement move, double rate, double lead)
{
	struct eki_shake_detector detector = { 0 };
	ek_phase phase;

	for (int i = 0; i < duration * rate; i++) {
		const double time = i / rate;
		ek_sensor_sample sample = move(fmax(time - lead, 0));

		sample.time = 1000 + time;
		if (!eki_shake_detector_feed(&detector, &sample, &phase))
			continue;
		if (phase == EK_PHASE_BEGAN)
			note("began");
		else
			note("%s", phase == EK_PHASE_ENDED ? "ended" : "cancelled");
	}
}

/* Neither the rate nor where the samples fall may matter. */
static void expect_phases(movement move, const char *phases)
{
	static const double rates[] = { 25, 50, 200 };

	for (size_t i = 0; i < COUNT(rates); i++) {
		for (int shift = 0; shift < 8; shift++) {
			play_at(move, rates[i], 1 + shift * 0.005);
			expect_calls(phases);
		}
	}
}

TEST(shaking_begins_and_ends_once)
{
	expect_phases(shaking, "began, ended");
	expect_phases(slow_shaking_up_and_down, "began, ended");
}

TEST(a_pause_parts_two_shakes)
{
	expect_phases(shaking_twice, "began, ended, began, ended");
}

TEST(a_shake_that_stops_short_is_cancelled)
{
	expect_phases(three_strokes, "began, cancelled");
}

TEST(walking_and_running_are_no_shake)
{
	expect_phases(walking, "");
	expect_phases(running, "");
}

TEST(a_single_knock_is_no_shake)
{
	expect_phases(knock, "");
}

TEST(one_swing_or_turning_over_is_no_shake)
{
	expect_phases(one_swing, "");
	expect_phases(turning_over, "");
}
