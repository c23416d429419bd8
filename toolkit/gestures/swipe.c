#include "stock.h"

enum { LENGTH = 50, MOST_ACROSS = 50 };
/* A timer fires before an event of the same microsecond, and the limit itself still counts. */
#define LONGEST_TIME 0.500001

struct swipe {
	ek_edges directions, found;
	int fingers;
	ek_timer *deadline;
	ek_point travel; /* in the window's coordinates */
};

static void time_out(ek_timer *timer, void *swipe)
{
	ek_gesture_give_up(swipe, "too slow");
}

static void swipe_init(ek_object *self)
{
	*STATE_OF(swipe, self) = (struct swipe){
		.directions = EK_EDGE_RIGHT,
		.fingers = 1,
		.deadline = ek_timer_create(self, time_out, self),
	};
}

static void swipe_reset(ek_gesture *self)
{
	struct swipe *state = STATE_OF(swipe, self);

	ek_timer_stop(state->deadline);
	state->travel = (ek_point){ 0, 0 };
	state->found = EK_EDGE_NONE;
}

/* Of the directions that it may take, the one in which the travel is a swipe. */
static ek_edges find_heading(const struct swipe *state)
{
	const double x = state->travel.x, y = state->travel.y;
	const ek_edges sideways = state->directions & (x > 0 ? EK_EDGE_RIGHT : EK_EDGE_LEFT);
	const ek_edges upright = state->directions & (y > 0 ? EK_EDGE_BOTTOM : EK_EDGE_TOP);

	if (sideways && fabs(x) >= LENGTH && fabs(y) <= MOST_ACROSS)
		return sideways;
	return fabs(y) >= LENGTH && fabs(x) <= MOST_ACROSS ? upright : EK_EDGE_NONE;
}

static void move(ek_gesture *self, ek_point shift)
{
	struct swipe *state = STATE_OF(swipe, self);

	state->travel = (ek_point){ state->travel.x + shift.x, state->travel.y + shift.y };
	state->found = find_heading(state);
	if (state->found)
		ek_gesture_set_state(self, EK_GESTURE_ENDED);
	else if (fmax(fabs(state->travel.x), fabs(state->travel.y)) > MOST_ACROSS)
		ek_gesture_give_up(self, "went the wrong way");
}

static bool take_stride(ek_gesture *self, const struct eki_stride *stride)
{
	move(self, stride->shift);
	return false;
}

static void swipe_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	const struct swipe *state = STATE_OF(swipe, self);

	if (!ek_timer_is_running(state->deadline))
		ek_timer_start(state->deadline, LONGEST_TIME);
	if (ek_gesture_touch_count(self) > (size_t)state->fingers)
		ek_gesture_give_up(self, "too many fingers");
}

static void swipe_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (ek_gesture_touch_count(self) >= (size_t)STATE_OF(swipe, self)->fingers)
		eki_replay_motion(self, touches, take_stride);
}

static void swipe_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	ek_gesture_give_up(self, "lifted too soon");
}

static void swipe_scrolled(ek_gesture *self, const ek_event *event)
{
	const ek_point delta = ek_event_delta(event);

	if (ek_event_phase(event) == EK_PHASE_BEGAN)
		ek_timer_start(STATE_OF(swipe, self)->deadline, LONGEST_TIME);
	if (ek_event_phase(event) >= EK_PHASE_ENDED)
		ek_gesture_give_up(self, "lifted too soon");
	else
		move(self, (ek_point){ -delta.x, -delta.y });
}

DEFINE_STOCK_CLASS(swipe, ek_gesture,
	EK_OVERRIDE(object, .init = swipe_init),
	EK_OVERRIDE(gesture,
		.touches_began = swipe_touches_began,
		.touches_moved = swipe_touches_moved,
		.touches_ended = swipe_touches_ended,
		.scrolled = swipe_scrolled,
		.reset = swipe_reset));

ek_swipe *ek_swipe_create(ek_view *view)
{
	return ek_new(ek_swipe, view);
}

void ek_swipe_set_directions(ek_swipe *swipe, ek_edges directions)
{
	struct swipe *state = STATE_OF(swipe, swipe);

	if (state)
		state->directions = directions;
}

void ek_swipe_set_fingers(ek_swipe *swipe, int fingers)
{
	struct swipe *state = STATE_OF(swipe, swipe);

	if (state && eki_count_is_valid(fingers, MOST_FINGERS, __func__))
		state->fingers = fingers;
}

ek_edges ek_swipe_direction(ek_swipe *swipe)
{
	const struct swipe *state = STATE_OF(swipe, swipe);

	return state ? state->found : EK_EDGE_NONE;
}
