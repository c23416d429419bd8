#include "two_fingers.h"

/* Just under 8, since a touchpad's scale times a spread is not exact. */
#define SLOP 7.999999

struct pinch {
	double scale, growth;
	struct eki_speedometer speed;
};

static void pinch_reset(ek_gesture *self)
{
	*STATE_OF(pinch, self) = (struct pinch){ .scale = 1 };
}

static void pinch_init(ek_object *self)
{
	pinch_reset((ek_gesture *)self);
}

static bool pinch_follow(ek_gesture *self, struct eki_span from, struct eki_span to, double time)
{
	struct pinch *state = STATE_OF(pinch, self);
	const double scale = state->scale * to.length / from.length;

	eki_speedometer_add(&state->speed, time, (ek_point){ scale - state->scale, 0 });
	state->scale = scale;
	state->growth += to.length - from.length;
	return fabs(state->growth) >= SLOP;
}

DEFINE_STOCK_CLASS(pinch, eki_two_fingers,
	EK_OVERRIDE(object, .init = pinch_init),
	EK_OVERRIDE(gesture, .reset = pinch_reset),
	FOLLOW_WITH(pinch_follow));

ek_pinch *ek_pinch_create(ek_view *view)
{
	return ek_new(ek_pinch, view);
}

double ek_pinch_scale(ek_pinch *pinch)
{
	const struct pinch *state = STATE_OF(pinch, pinch);

	return state ? state->scale : 1;
}

void ek_pinch_set_scale(ek_pinch *pinch, double scale)
{
	struct pinch *state = STATE_OF(pinch, pinch);

	if (!isfinite(scale) || scale <= 0)
		ek_log_client_bug(__func__, "%g is no scale", scale);
	else if (state)
		state->scale = scale;
}

double ek_pinch_velocity(ek_pinch *pinch)
{
	const struct pinch *state = STATE_OF(pinch, pinch);

	return state ? eki_speedometer_read(&state->speed, ek_now()).x : 0;
}
