/* The insides of a gesture recognizer, and the arbiter that decides between them. */
#pragma once

#include "core/input/event.h"

#include <ekiden/gesture.h>
#include <ekiden/loop.h>

struct ek_gesture {
	ek_object object;
	ek_view *view;
	ek_gesture *next; /* the one that its view got before it */
	uint64_t serial;  /* higher for one added later */
	ek_sources sources;
	ek_buttons buttons;
	bool enabled, cancels_touches, delays_began, delays_ended;
	GQueue targets;
	ek_gesture_delegate delegate;
	ek_weak delegate_owner;
	GPtrArray *required; /* held: those that must fail first */

	ek_gesture_state state;
	ek_gesture_state claim; /* what its class last set */
	ek_gesture_state news;	/* what its actions are telling; possible outside them */
	ek_point position;
	ek_modifiers modifiers;

	/* An attempt lasts from its first contact until it resets. */
	GPtrArray *contacts;	 /* counted, lifted ones too */
	GPtrArray *required_now; /* held: what delegates added */
	ek_timer *watchdog;
	struct {
		ek_sources source; /* none between attempts */
		int depth;	   /* of its view */
		bool continuous;   /* it claimed began */
		bool overruled;	   /* the arbiter ended it, not its class */
		bool owes_began, owes_action;
		bool has_new_rivals;
		bool has_heard;	      /* of its hover */
		bool told_of_waiting; /* the trace */
		bool may_reset;
	} attempt;
};

static inline const ek_gesture_methods *eki_gesture_methods(const ek_gesture *gesture)
{
	return gesture->object.cls->levels[1].methods;
}

static inline bool eki_gesture_is_active(const ek_gesture *gesture)
{
	return gesture->attempt.source != EK_SOURCE_NONE;
}

static inline bool eki_gesture_state_is_final(ek_gesture_state state)
{
	return state >= EK_GESTURE_ENDED;
}

static inline bool eki_gesture_has_won(const ek_gesture *gesture)
{
	return gesture->state != EK_GESTURE_POSSIBLE && gesture->state != EK_GESTURE_FAILED;
}

/* Its hooks are all NULL if it has none, or if their owner is gone. */
const ek_gesture_delegate *eki_gesture_delegate(const ek_gesture *gesture);
bool eki_view_gesture_should_begin(ek_view *self, ek_gesture *gesture);

/* Each target reads `state`, whatever an earlier one has done to the gesture. */
void eki_gesture_send_actions(ek_gesture *gesture, ek_gesture_state state);
void eki_gesture_drop_targets(ek_gesture *gesture);

/* Adds to `list`, which is one of the gesture's two. False, with a client bug, for a cycle. */
bool eki_gesture_require(ek_gesture *gesture, GPtrArray *list, ek_gesture *other, const char *call);
bool eki_gesture_requires(const ek_gesture *gesture, const ek_gesture *other);

/* Input: the window gives each event here before its responders get it. */
void eki_gestures_handle(const ek_event *event);
/* The contact has ended without its recognizers hearing of it. */
void eki_gestures_abandon(struct eki_contact *contact);
bool eki_gestures_share_contact(const ek_gesture *a, const ek_gesture *b);
void eki_gesture_drop_contact(ek_gesture *gesture, struct eki_contact *contact);

/* The arbiter. Its decisions wait until deliveries resume. */
const GPtrArray *eki_arbiter_active(void);
void eki_arbiter_enter(ek_gesture *gesture, ek_sources source);
void eki_arbiter_note_change(void);
/* Cancels the gesture if it runs, and fails it if it is undecided. */
void eki_arbiter_overrule(ek_gesture *gesture, const char *cause, ek_object *other);
/* Overrules each gesture whose view has left the window of its touches. */
void eki_arbiter_drop_strays(void);
/* Overrules those that have a touch down behind a presented controller. */
void eki_arbiter_stop_covered(const ek_window *window);
/* Takes the contacts of a gesture that has won from their responders, if it does that. */
void eki_arbiter_take_contacts(ek_gesture *gesture);
/* The undecided gesture that keeps that phase of the contact from its responders, or NULL. */
ek_gesture *eki_arbiter_holder(const struct eki_contact *contact, ek_phase phase);
/* Decides what can be decided, and sends the actions. */
void eki_arbiter_settle(void);
/* Resets those whose attempts are over. False if there were none. */
bool eki_arbiter_reset(void);
