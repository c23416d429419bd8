#include "puppet.h"

static double stall_start;

static void hear(ek_gesture *self, const ek_event *event)
{
	static const char *const phases[] = { "began", "moved", "ended", "cancelled" };
	const ek_phase phase = ek_event_phase(event);
	const bool has_begun = ek_gesture_claimed_state(self) != EK_GESTURE_POSSIBLE;
	ek_gesture_state step = puppet(self)->on[phase];

	if (puppet(self)->talks)
		note("%s hears %s", ek_object_name(self), phases[phase]);
	if (step == EK_GESTURE_BEGAN && has_begun)
		step = EK_GESTURE_CHANGED;
	if (step != EK_GESTURE_POSSIBLE)
		ek_gesture_set_state(self, step);
	else if (phase == EK_PHASE_CANCELLED)
		ek_gesture_give_up(self, NULL);
}

static void hear_touches(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	hear(self, event);
}

static void hear_press(ek_gesture *self, const ek_press *press, const ek_event *event)
{
	hear(self, event);
}

static void reset(ek_gesture *self)
{
	if (puppet(self)->talks)
		note("%s reset", ek_object_name(self));
}

static bool can_prevent(ek_gesture *self, ek_gesture *other)
{
	return !puppet(self)->cannot_prevent;
}

static bool can_be_prevented(ek_gesture *self, ek_gesture *other)
{
	return !puppet(self)->cannot_be_prevented;
}

EK_DEFINE_CLASS(puppet, ek_gesture,
	EK_OVERRIDE(gesture,
		.touches_began = hear_touches,
		.touches_moved = hear_touches,
		.touches_ended = hear_touches,
		.touches_cancelled = hear_touches,
		.presses_began = hear_press,
		.presses_ended = hear_press,
		.presses_cancelled = hear_press,
		.reset = reset,
		.can_prevent = can_prevent,
		.can_be_prevented = can_be_prevented));

const char *state_word(ek_gesture_state state)
{
	static const char *const words[] = { "POSSIBLE", "BEGAN",     "CHANGED",
					     "ENDED",	 "CANCELLED", "FAILED" };

	return words[state];
}

static void note_action(ek_gesture *gesture, void *data)
{
	note("%s %s", ek_object_name(gesture), state_word(ek_gesture_get_state(gesture)));
}

ek_gesture *(record_actions)(ek_gesture *gesture, const char *name)
{
	ek_object_set_name(gesture, name);
	ek_gesture_on(gesture, note_action, NULL);
	return gesture;
}

ek_gesture *add_puppet(ek_view *view, const char *name)
{
	ek_gesture *gesture = ek_new(puppet, view);

	return record_actions(gesture, name);
}

ek_gesture *add_discrete(ek_view *view, const char *name)
{
	ek_gesture *gesture = add_puppet(view, name);

	puppet(gesture)->on[EK_PHASE_ENDED] = EK_GESTURE_ENDED;
	return gesture;
}

ek_gesture *add_continuous(ek_view *view, const char *name)
{
	ek_gesture *gesture = add_discrete(view, name);

	puppet(gesture)->on[EK_PHASE_MOVED] = EK_GESTURE_BEGAN;
	return gesture;
}

void stall(void)
{
	pass_time(1);
	stall_start = ek_now();
	pass_time(5);
}

void queue_late(double seconds, ek_input_type type, int id, ek_point position)
{
	const double time = stall_start + seconds;

	queue_input((ek_input){ .type = type, .time = time, .touch = { id, position, 0 } });
	queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME, .time = time });
}
