#include "stock.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { NAME_SIZE = 32 };
enum { FINGER_REACH = 20, POINTER_REACH = 5, FINGER_RETURN = 30 };
/* A timer fires before an event of the same microsecond, and a limit itself still counts. */
#define LONGEST_HOLD 0.750001
#define LONGEST_PAUSE 0.350001

struct tap {
	int taps, fingers;
	ek_keysym key;
	ek_modifiers modifiers;
	ek_timer *deadline;

	int taps_done;
	ek_point last_place;
	struct eki_anchors anchors;
	const ek_press *held_key;
};

static void time_out(ek_timer *timer, void *tap)
{
	ek_gesture_give_up(tap, STATE_OF(tap, tap)->anchors.count || STATE_OF(tap, tap)->held_key
					? "held too long"
					: "the next tap did not come");
}

static void tap_init(ek_object *self)
{
	*STATE_OF(tap, self) = (struct tap){ .taps = 1,
					     .fingers = 1,
					     .deadline = ek_timer_create(self, time_out, self) };
}

static void tap_reset(ek_gesture *self)
{
	struct tap *state = STATE_OF(tap, self);

	ek_timer_stop(state->deadline);
	state->taps_done = state->anchors.count = 0;
	state->held_key = NULL;
}

static bool by_finger(ek_gesture *self)
{
	return ek_gesture_active_source(self) == EK_SOURCE_FINGER;
}

static bool is_too_far_from_last_tap(ek_gesture *self)
{
	const struct tap *state = STATE_OF(tap, self);

	return state->taps_done && state->anchors.count == state->fingers &&
	       ek_point_distance(ek_gesture_position(self, NULL), state->last_place) >
		       (by_finger(self) ? FINGER_RETURN : POINTER_REACH);
}

/* The centre of fingers that lift one by one would slide towards the last. */
static void note_place(ek_gesture *self)
{
	struct tap *state = STATE_OF(tap, self);

	if (ek_gesture_touch_count(self) == (size_t)state->fingers)
		state->last_place = ek_gesture_position(self, NULL);
}

static void tap_touches_began(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	struct tap *state = STATE_OF(tap, self);

	if (!state->anchors.count)
		ek_timer_start(state->deadline, LONGEST_HOLD);
	if (!eki_anchors_add(&state->anchors, touches, state->fingers))
		ek_gesture_give_up(self, "too many fingers");
	else if (is_too_far_from_last_tap(self))
		ek_gesture_give_up(self, "too far from the last tap");
	note_place(self);
}

static void tap_touches_moved(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (!eki_anchors_hold(&STATE_OF(tap, self)->anchors, touches,
			      by_finger(self) ? FINGER_REACH : POINTER_REACH))
		ek_gesture_give_up(self, "moved too far");
	note_place(self);
}

static void count_tap(ek_gesture *self)
{
	struct tap *state = STATE_OF(tap, self);

	state->anchors.count = 0;
	state->held_key = NULL;
	if (++state->taps_done < state->taps) {
		ek_timer_start(state->deadline, LONGEST_PAUSE);
		return;
	}
	ek_timer_stop(state->deadline);
	ek_gesture_set_state(self, EK_GESTURE_ENDED);
}

static void tap_touches_ended(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	const struct tap *state = STATE_OF(tap, self);

	if (state->anchors.count < state->fingers)
		ek_gesture_give_up(self, "too few fingers");
	else if (ek_gesture_touch_count(self) == 0)
		count_tap(self);
}

static void tap_presses_began(ek_gesture *self, const ek_press *press, const ek_event *event)
{
	struct tap *state = STATE_OF(tap, self);

	if (state->held_key || !state->key ||
	    !ek_press_matches(press, state->key, state->modifiers)) {
		ek_gesture_ignore_press(self, press);
		return;
	}
	state->held_key = press;
	ek_timer_start(state->deadline, LONGEST_HOLD);
}

static void tap_presses_ended(ek_gesture *self, const ek_press *press, const ek_event *event)
{
	count_tap(self);
}

static bool tap_can_prevent(ek_gesture *self, ek_gesture *other)
{
	ek_tap *rival = ek_cast(ek_tap, other);

	return !rival || ek_tap_taps(rival) <= STATE_OF(tap, self)->taps;
}

DEFINE_STOCK_CLASS(tap, ek_gesture,
	EK_OVERRIDE(object, .init = tap_init),
	EK_OVERRIDE(gesture,
		.touches_began = tap_touches_began,
		.touches_moved = tap_touches_moved,
		.touches_ended = tap_touches_ended,
		.presses_began = tap_presses_began,
		.presses_ended = tap_presses_ended,
		.reset = tap_reset,
		.can_prevent = tap_can_prevent));

ek_tap *ek_tap_create(ek_view *view)
{
	return ek_new(ek_tap, view);
}

int ek_tap_taps(ek_tap *tap)
{
	const struct tap *state = STATE_OF(tap, tap);

	return state ? state->taps : 0;
}

static void format_name(char name[static NAME_SIZE], int taps)
{
	(void)snprintf(name, NAME_SIZE, taps == 1 ? "ek_tap" : "ek_tap (%d taps)", taps);
}

/* A trace has to tell a single tap from the double tap that it waits for. The app's name stays. */
static void rename_for_count(ek_object *tap, int old_taps, int taps)
{
	char name[NAME_SIZE];

	format_name(name, old_taps);
	if (strcmp(ek_object_name(tap), name) != 0)
		return;
	format_name(name, taps);
	ek_object_set_name(tap, name);
}

void ek_tap_set_taps(ek_tap *tap, int taps)
{
	struct tap *state = STATE_OF(tap, tap);

	if (!state || !eki_count_is_valid(taps, INT_MAX, __func__))
		return;
	rename_for_count(EK_OBJECT(tap), state->taps, taps);
	state->taps = taps;
}

int ek_tap_fingers(ek_tap *tap)
{
	const struct tap *state = STATE_OF(tap, tap);

	return state ? state->fingers : 0;
}

void ek_tap_set_fingers(ek_tap *tap, int fingers)
{
	struct tap *state = STATE_OF(tap, tap);

	if (state && eki_count_is_valid(fingers, MOST_FINGERS, __func__))
		state->fingers = fingers;
}

void ek_tap_set_key(ek_tap *tap, ek_keysym key, ek_modifiers modifiers)
{
	struct tap *state = STATE_OF(tap, tap);

	if (!state)
		return;
	state->key = key;
	state->modifiers = modifiers;

	const ek_sources others = ek_gesture_sources(EK_GESTURE(tap)) & ~EK_SOURCE_KEYS;
	ek_gesture_set_sources(EK_GESTURE(tap), key ? others | EK_SOURCE_KEYS : others);
}
