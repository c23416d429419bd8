#include "two_fingers.h"

#define SLOP (4.999999 * M_PI / 180)

struct rotation {
	double angle, turned;
	struct eki_speedometer speed;
};

static void rotation_reset(ek_gesture *self)
{
	*STATE_OF(rotation, self) = (struct rotation){ 0 };
}

static bool rotation_follow(ek_gesture *self, struct eki_span from, struct eki_span to, double time)
{
	struct rotation *state = STATE_OF(rotation, self);
	/* Each step goes the short way round, so the sum runs on past a half turn. */
	const double step = remainder(to.angle - from.angle, 2 * M_PI);

	eki_speedometer_add(&state->speed, time, (ek_point){ step, 0 });
	state->angle += step;
	state->turned += step;
	return fabs(state->turned) >= SLOP;
}

DEFINE_STOCK_CLASS(rotation, eki_two_fingers,
	EK_OVERRIDE(gesture, .reset = rotation_reset),
	FOLLOW_WITH(rotation_follow));

ek_rotation *ek_rotation_create(ek_view *view)
{
	return ek_new(ek_rotation, view);
}

double ek_rotation_angle(ek_rotation *rotation)
{
	const struct rotation *state = STATE_OF(rotation, rotation);

	return state ? state->angle : 0;
}

void ek_rotation_set_angle(ek_rotation *rotation, double radians)
{
	struct rotation *state = STATE_OF(rotation, rotation);

	if (!isfinite(radians))
		ek_log_client_bug(__func__, "%g is no angle", radians);
	else if (state)
		state->angle = radians;
}

double ek_rotation_velocity(ek_rotation *rotation)
{
	const struct rotation *state = STATE_OF(rotation, rotation);

	return state ? eki_speedometer_read(&state->speed, ek_now()).x : 0;
}
