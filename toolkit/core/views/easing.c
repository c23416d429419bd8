#include "core/views/easing.h"

#include <math.h>

/* A spring has arrived when this share of its first swing is left: 0.2 px of 1000. */
#define SPRING_REST 2e-4

/* Cubic curves: the progress at `t`, from 0 to 1, and its slope. */
static double progress(ek_easing easing, double t, double *slope)
{
	switch (easing) {
	case EK_EASE_IN:
		*slope = 3 * t * t;
		return t * t * t;
	case EK_EASE_OUT:
		*slope = 3 * (1 - t) * (1 - t);
		return 1 - (1 - t) * (1 - t) * (1 - t);
	case EK_EASE_LINEAR:
		*slope = 1;
		return t;
	default:
		*slope = 6 * t * (1 - t);
		return t * t * (3 - 2 * t);
	}
}

/* The exact solution of a damped spring, so that dropped frames change nothing. */
static bool swing(const ek_timing *timing, struct eki_motion start, double t,
		  struct eki_motion *now)
{
	const double natural = 2 * M_PI / timing->duration;
	const double decay = natural * (1 - timing->bounce);
	const double frequency = sqrt(fmax(0, natural * natural - decay * decay));
	const double push = start.velocity + decay * start.offset;
	/* sin(f t) / f tends to t, which is the case with no bounce. */
	const double sine = frequency > 0 ? sin(frequency * t) / frequency : t;
	const double cosine = cos(frequency * t);
	const double fade = exp(-decay * t);

	now->offset = fade * (start.offset * cosine + push * sine);
	now->velocity = fade * (push * cosine - start.offset * frequency * frequency * sine) -
			decay * now->offset;
	return hypot(now->offset, now->velocity / natural) >
	       SPRING_REST * hypot(start.offset, start.velocity / natural);
}

bool eki_ease(const ek_timing *timing, struct eki_motion start, double elapsed,
	      struct eki_motion *now)
{
	double slope = 0;

	if (timing->easing == EK_EASE_SPRING)
		return swing(timing, start, elapsed, now);

	const double t = fmin(elapsed / timing->duration, 1);
	now->offset = start.offset * (1 - progress(timing->easing, t, &slope));
	now->velocity = -start.offset * slope / timing->duration;
	return t < 1;
}
