#include "stock.h"

enum { REACH = 10 };

struct long_press {
	int fingers;
	double duration;
	ek_timer *wait;
	struct eki_anchors anchors;
};

static void begin(ek_timer *timer, void *press)
{
	if (ek_gesture_claimed_state(press) == EK_GESTURE_POSSIBLE)
		ek_gesture_set_state(press, EK_GESTURE_BEGAN);
}

static void press_init(ek_object *self)
{
	*STATE_OF(long_press, self) = (struct long_press){
		.fingers = 1,
		.duration = 0.5,
		.wait = ek_timer_create(self, begin, self),
	};
}

static void press_reset(ek_gesture *self)
{
	struct long_press *state = STATE_OF(long_press, self);

	ek_timer_stop(state->wait);
	state->anchors.count = 0;
}

static void press_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct long_press *state = STATE_OF(long_press, self);

	if (eki_gesture_has_begun(self))
		eki_gesture_limit_touches(self, state->fingers);
	else if (!eki_anchors_add(&state->anchors, touches, state->fingers))
		ek_gesture_give_up(self, "too many fingers");
	else if (state->anchors.count == state->fingers && state->duration == 0)
		ek_gesture_set_state(self, EK_GESTURE_BEGAN);
	else if (state->anchors.count == state->fingers)
		ek_timer_start(state->wait, state->duration);
}

static void press_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (eki_gesture_has_begun(self))
		ek_gesture_set_state(self, EK_GESTURE_CHANGED);
	else if (!eki_anchors_hold(&STATE_OF(long_press, self)->anchors, touches, REACH))
		ek_gesture_give_up(self, "moved too far");
}

static void press_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	eki_gesture_conclude(self);
}

DEFINE_STOCK_CLASS(long_press, ek_gesture,
	EK_OVERRIDE(object, .init = press_init),
	EK_OVERRIDE(gesture,
		.touches_began = press_touches_began,
		.touches_moved = press_touches_moved,
		.touches_ended = press_touches_ended,
		.reset = press_reset));

ek_long_press *ek_long_press_create(ek_view *view)
{
	return ek_new(ek_long_press, view);
}

void ek_long_press_set_duration(ek_long_press *press, double seconds)
{
	struct long_press *state = STATE_OF(long_press, press);

	if (!isfinite(seconds) || seconds < 0)
		ek_log_client_bug(__func__, "%g is no time to wait", seconds);
	else if (state)
		state->duration = seconds;
}

void ek_long_press_set_fingers(ek_long_press *press, int fingers)
{
	struct long_press *state = STATE_OF(long_press, press);

	if (state && eki_count_is_valid(fingers, MOST_FINGERS, __func__))
		state->fingers = fingers;
}
