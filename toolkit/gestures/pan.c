#include "stock.h"

#include <limits.h>

enum { FINGER_SLOP = 10, POINTER_SLOP = 3 };

struct pan {
	int fewest, most;
	/* In the window's coordinates. */
	ek_point travel, translation;
	double last_time;
	struct eki_speedometer speed;
};

static void pan_init(ek_object *self)
{
	*STATE_OF(pan, self) = (struct pan){ .fewest = 1, .most = INT_MAX };
}

static void pan_reset(ek_gesture *self)
{
	struct pan *state = STATE_OF(pan, self);

	*state = (struct pan){ .fewest = state->fewest, .most = state->most };
}

static void move(struct pan *state, double time, ek_point shift)
{
	state->travel = (ek_point){ state->travel.x + shift.x, state->travel.y + shift.y };
	state->translation =
		(ek_point){ state->translation.x + shift.x, state->translation.y + shift.y };
	state->last_time = time;
	eki_speedometer_add(&state->speed, time, shift);
}

static bool has_travelled(const struct pan *state, double slop)
{
	return hypot(state->travel.x, state->travel.y) >= slop;
}

static void pan_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct pan *state = STATE_OF(pan, self);

	eki_gesture_limit_touches(self, state->most);
	if (!state->speed.count)
		move(state, ek_event_time(event), (ek_point){ 0, 0 });
}

/* Adding up steps, and not following the centre, is why a finger can join or leave with no jump. */
static bool take_stride(ek_gesture *self, const struct eki_stride *stride)
{
	struct pan *state = STATE_OF(pan, self);
	const bool by_finger = ek_gesture_active_source(self) == EK_SOURCE_FINGER;

	move(state, stride->time, stride->shift);
	return has_travelled(state, by_finger ? FINGER_SLOP : POINTER_SLOP);
}

static void pan_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (ek_gesture_touch_count(self) >= (size_t)STATE_OF(pan, self)->fewest)
		eki_gesture_advance(self, eki_replay_motion(self, touches, take_stride));
}

static void pan_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct pan *state = STATE_OF(pan, self);

	state->last_time = ek_event_time(event);
	if (ek_gesture_touch_count(self) < (size_t)state->fewest)
		eki_gesture_conclude(self);
}

static void follow(ek_gesture *self, const ek_event *event, ek_point shift, double slop)
{
	struct pan *state = STATE_OF(pan, self);

	if (shift.x != 0 || shift.y != 0)
		move(state, ek_event_time(event), shift);
	state->last_time = ek_event_time(event);
	eki_gesture_follow(self, event, has_travelled(state, slop));
}

static void pan_scrolled(ek_gesture *self, const ek_event *event)
{
	const ek_point delta = ek_event_delta(event);
	const bool wheel = ek_event_is_wheel(event);

	/* Scrolling on is what a finger does by moving back. Shift turns the wheel sideways. */
	if (wheel && (ek_event_modifiers(event) & EK_MOD_SHIFT))
		follow(self, event, (ek_point){ -delta.y, -delta.x }, 0);
	else
		follow(self, event, (ek_point){ -delta.x, -delta.y }, wheel ? 0 : POINTER_SLOP);
}

static void pan_pinched(ek_gesture *self, const ek_event *event)
{
	follow(self, event, ek_event_delta(event), FINGER_SLOP);
}

DEFINE_STOCK_CLASS(pan, ek_gesture,
	EK_OVERRIDE(object, .init = pan_init),
	EK_OVERRIDE(gesture,
		.touches_began = pan_touches_began,
		.touches_moved = pan_touches_moved,
		.touches_ended = pan_touches_ended,
		.scrolled = pan_scrolled,
		.pinched = pan_pinched,
		.reset = pan_reset));

ek_pan *ek_pan_create(ek_view *view)
{
	return ek_new(ek_pan, view);
}

void ek_pan_set_fingers(ek_pan *pan, int fewest, int most)
{
	struct pan *state = STATE_OF(pan, pan);

	if (!state || !eki_count_is_valid(fewest, most, __func__))
		return;
	state->fewest = fewest;
	state->most = most;
}

ek_point ek_pan_translation(ek_pan *pan, ek_view *view)
{
	const struct pan *state = STATE_OF(pan, pan);

	return state ? eki_convert_shift(NULL, view, state->translation) : (ek_point){ 0, 0 };
}

void ek_pan_set_translation(ek_pan *pan, ek_view *view, ek_point translation)
{
	struct pan *state = STATE_OF(pan, pan);

	if (!isfinite(translation.x + translation.y))
		ek_log_client_bug(__func__, "the translation has a NaN or an infinity");
	else if (state)
		state->translation = eki_convert_shift(view, NULL, translation);
}

ek_point ek_pan_velocity(ek_pan *pan, ek_view *view)
{
	const struct pan *state = STATE_OF(pan, pan);

	if (!state)
		return (ek_point){ 0, 0 };
	return eki_convert_shift(NULL, view, eki_speedometer_read(&state->speed, state->last_time));
}
