/* A shake is a run of hard strokes to and fro. Steps are too soft, and a knock is too short. */
#include "desktop/shake_detector.h"

#include <math.h>

enum { STROKES_TO_BEGIN = 3, STROKES_TO_END = 5 };

/* In m/s². More than gravity, so the free fall between a runner's steps is no stroke. */
static const double least_force = 12;
/* In seconds. No hand turns back sooner, but a case that rings after a knock does. */
static const double shortest_stroke = 0.05;
static const double longest_stroke = 0.4;
/* The time constant with which gravity follows a tilt. */
static const double gravity_lag = 0.5;

static double dot(const ek_sensor_sample *a, const ek_sensor_sample *b)
{
	return a->x * b->x + a->y * b->y + a->z * b->z;
}

static ek_sensor_sample remove_gravity(struct eki_shake_detector *detector,
				       const ek_sensor_sample *sample)
{
	const ek_sensor_sample *gravity = &detector->gravity;
	const double kept =
		detector->has_gravity ? exp((gravity->time - sample->time) / gravity_lag) : 0;
	const ek_sensor_sample force = {
		sample->time,
		kept * (sample->x - gravity->x),
		kept * (sample->y - gravity->y),
		kept * (sample->z - gravity->z),
	};

	detector->has_gravity = true;
	detector->gravity = (ek_sensor_sample){ sample->time, sample->x - force.x,
						sample->y - force.y, sample->z - force.z };
	return force;
}

bool eki_shake_detector_is_shaking(const struct eki_shake_detector *detector)
{
	return detector->strokes >= STROKES_TO_BEGIN;
}

bool eki_shake_detector_feed(struct eki_shake_detector *detector, const ek_sensor_sample *sample,
			     ek_phase *phase)
{
	const ek_sensor_sample force = remove_gravity(detector, sample);
	const double since_stroke = sample->time - detector->stroke.time;

	if (detector->strokes > 0 && since_stroke > longest_stroke) {
		const bool had_begun = eki_shake_detector_is_shaking(detector);

		*phase = detector->strokes >= STROKES_TO_END ? EK_PHASE_ENDED : EK_PHASE_CANCELLED;
		detector->strokes = 0;
		return had_begun;
	}

	const bool turns_back =
		since_stroke >= shortest_stroke && dot(&force, &detector->stroke) < 0;
	if (dot(&force, &force) < least_force * least_force || (detector->strokes && !turns_back))
		return false;
	detector->stroke = force;
	*phase = EK_PHASE_BEGAN;
	return ++detector->strokes == STROKES_TO_BEGIN;
}
