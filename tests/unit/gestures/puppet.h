/* Recognizers in the journal. An action reads "NAME STATE", with the state in capitals. */
#pragma once

#include "../fixture/fixture.h"

/* A recognizer that takes the steps that a test gives it. */
struct puppet {
	ek_gesture_state on[EK_PHASE_CANCELLED + 1]; /* possible leaves the event to its parent */
	bool talks; /* writes "NAME hears PHASE" and "NAME reset" */
	bool cannot_prevent, cannot_be_prevented;
};

EK_DECLARE_CLASS(puppet);

/* It recognizes when a touch ends. */
ek_gesture *add_discrete(ek_view *view, const char *name);
/* It begins when a touch moves, and then follows it. */
ek_gesture *add_continuous(ek_view *view, const char *name);
/* It takes no step but those that the test sets. */
ek_gesture *add_puppet(ek_view *view, const char *name);

/* Names the recognizer and writes its actions. */
ek_gesture *record_actions(ek_gesture *gesture, const char *name);
const char *state_word(ek_gesture_state state);

/* Lets time go by unused, so that the input which follows can be older than the clock, as it is
 * behind a slow handler. */
void stall(void);
/* Queues a finger's change and a frame, stamped that many seconds into the stall. */
void queue_late(double seconds, ek_input_type type, int id, ek_point position);

#define puppet(gesture) ek_state(puppet, gesture)
#define record_actions(gesture, name) record_actions(EK_GESTURE(gesture), name)
#define set_hooks(gesture, ...) \
	ek_gesture_set_delegate(gesture, EK_STRUCT(ek_gesture_delegate, __VA_ARGS__))
#define assert_state(gesture, state) \
	assert_string_equal(state_word(ek_gesture_get_state(gesture)), #state)
