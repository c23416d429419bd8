#include "gestures_circle.h"

#include <math.h>

enum { MOST_POINTS = 1024, SPACING = 4, SLOP = 10, LEAST_RADIUS = 20 };

struct circle {
	ek_point points[MOST_POINTS];
	size_t count;
};
EK_DECLARE_CLASS(circle);

static ek_point center_of(const struct circle *state)
{
	ek_point low = state->points[0], high = low;

	for (size_t i = 1; i < state->count; i++) {
		const ek_point point = state->points[i];
		low = (ek_point){ fmin(low.x, point.x), fmin(low.y, point.y) };
		high = (ek_point){ fmax(high.x, point.x), fmax(high.y, point.y) };
	}
	return (ek_point){ (low.x + high.x) / 2, (low.y + high.y) / 2 };
}

/* It goes most of the way round its centre, and keeps about the same distance from it. */
static bool is_round(const struct circle *state)
{
	const ek_point center = center_of(state);
	double nearest = INFINITY, farthest = 0, swept = 0, last_angle = 0;

	for (size_t i = 0; i < state->count; i++) {
		const ek_point point = state->points[i];
		const double angle = atan2(point.y - center.y, point.x - center.x);

		nearest = fmin(nearest, ek_point_distance(point, center));
		farthest = fmax(farthest, ek_point_distance(point, center));
		if (i > 0)
			swept += remainder(angle - last_angle, 2 * M_PI);
		last_angle = angle;
	}
	return fabs(swept) > 1.6 * M_PI && nearest >= LEAST_RADIUS && nearest > 0.4 * farthest;
}

static void circle_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct circle *state = ek_state(circle, self);

	if (ek_gesture_touch_count(self) > 1)
		ek_gesture_give_up(self, NULL);
	else
		state->points[state->count++] = ek_gesture_position(self, ek_gesture_view(self));
}

static void circle_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct circle *state = ek_state(circle, self);
	const ek_point point = ek_gesture_position(self, ek_gesture_view(self));
	const bool has_begun = state->count > 1;

	if (ek_point_distance(point, state->points[state->count - 1]) <
	    (has_begun ? SPACING : SLOP))
		return;
	if (state->count == MOST_POINTS) {
		ek_gesture_give_up(self, NULL);
		return;
	}
	state->points[state->count++] = point;
	ek_gesture_set_state(self, has_begun ? EK_GESTURE_CHANGED : EK_GESTURE_BEGAN);
}

static void circle_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (is_round(ek_state(circle, self)))
		ek_gesture_set_state(self, EK_GESTURE_ENDED);
	else
		ek_gesture_give_up(self, NULL);
}

static void circle_reset(ek_gesture *self)
{
	ek_state(circle, self)->count = 0;
}

EK_DEFINE_CLASS(circle, ek_gesture,
	EK_OVERRIDE(gesture,
		.touches_began = circle_touches_began,
		.touches_moved = circle_touches_moved,
		.touches_ended = circle_touches_ended,
		.reset = circle_reset));

ek_gesture *circle_create(ek_view *view)
{
	return ek_new(circle, view);
}

const ek_point *circle_points(ek_gesture *circle, size_t *count)
{
	*count = ek_state(circle, circle)->count;
	return ek_state(circle, circle)->points;
}
