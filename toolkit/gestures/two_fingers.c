#include "two_fingers.h"

/* A touchpad reports only a scale; this is how far apart its fingers are taken to start. */
enum { TOUCHPAD_SPREAD = 200 };

struct eki_two_fingers {
	struct eki_span span;
};

static bool report(ek_gesture *self, struct eki_span span, bool starts, double time)
{
	const ek_two_fingers_methods *methods =
		ek_object_methods_at(EK_OBJECT(self), eki_two_fingers_class());
	struct eki_two_fingers *state = ek_state(eki_two_fingers, self);
	const struct eki_span from = starts ? span : state->span;

	state->span = span;
	return methods->follow(self, from, span, time);
}

static struct eki_span measure(ek_point a, ek_point b)
{
	/* Fingers that meet must not make a scale of 0, from which there is no way back. */
	return (struct eki_span){ fmax(1, ek_point_distance(a, b)), atan2(b.y - a.y, b.x - a.x) };
}

static bool take_stride(ek_gesture *self, const struct eki_stride *stride)
{
	return report(self, measure(stride->positions[0], stride->positions[1]), false,
		      stride->time);
}

static void two_init(ek_object *self)
{
	ek_gesture_set_sources((ek_gesture *)self, EK_SOURCE_FINGER | EK_SOURCE_TOUCHPAD_PINCH);
}

static void two_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	eki_gesture_limit_touches(self, 2);
	if (ek_gesture_touch_count(self) < 2)
		return;

	const ek_point a = ek_touch_position(ek_gesture_touch_at(self, 0), NULL);
	const ek_point b = ek_touch_position(ek_gesture_touch_at(self, 1), NULL);
	report(self, measure(a, b), true, ek_event_time(event));
}

static void two_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (ek_gesture_touch_count(self) == 2)
		eki_gesture_advance(self, eki_replay_motion(self, touches, take_stride));
}

static void two_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (eki_gesture_has_begun(self) || ek_gesture_touch_count(self) == 0)
		eki_gesture_conclude(self);
}

static void two_pinched(ek_gesture *self, const ek_event *event)
{
	const struct eki_span span = { TOUCHPAD_SPREAD * ek_event_scale(event),
				       ek_event_rotation(event) };
	const ek_phase phase = ek_event_phase(event);
	const bool ready = phase < EK_PHASE_ENDED &&
			   report(self, span, phase == EK_PHASE_BEGAN, ek_event_time(event));

	eki_gesture_follow(self, event, ready);
}

EK_DEFINE_CLASS(eki_two_fingers, ek_gesture,
	EK_OVERRIDE(object, .init = two_init),
	EK_OVERRIDE(gesture,
		.touches_began = two_touches_began,
		.touches_moved = two_touches_moved,
		.touches_ended = two_touches_ended,
		.pinched = two_pinched),
	EK_INTRODUCE(ek_two_fingers_methods, .follow = NULL));
