/* Events, and the contacts whose stories they tell. */
#pragma once

#include "core/responder.h"

#include <ekiden/input.h>
#include <glib.h>

struct eki_sample {
	ek_point position;
	int64_t time;
};

/* Where a contact stands at one event. Positions are in the window's coordinates. */
struct eki_moment {
	ek_phase phase;
	ek_point position, previous;
	int64_t time;
	double radius;
	GArray *samples; /* of struct eki_sample, for a touch */
};

/* More than any screen reports. Further fingers of a seat are ignored. */
enum { EKI_MAX_TOUCHES = 64 };

/* All events carry their contacts in one of these, whatever their type. */
struct ek_touches {
	size_t count;
	struct eki_contact *const *items;
};

struct ek_event {
	ek_event_type type;
	ek_phase phase;
	int64_t time;
	ek_window *window;
	struct eki_seat *seat;
	ek_modifiers modifiers;
	ek_buttons buttons;
	ek_touches contacts;
	ek_point delta;
	double scale, rotation;
	bool wheel;
	ek_remote_command remote;
};

/* Anything with a beginning and an end: a touch, a press, or a run of hovering, scrolling or
 * pinching. Contacts are counted and pooled, so steady input allocates nothing. */
struct eki_contact {
	unsigned references;
	ek_event_type type;
	ek_window *window;   /* held */
	ek_view *view;	     /* held: the view that it hit, or that had the keys */
	ek_responder *first; /* held: where its delivery starts */
	bool routed;	     /* its window has seen it begin */
	bool for_responders; /* they are still owed its events */
	bool end_unconsumed; /* nobody kept its end to itself */
	bool unconsumed;     /* its beginning climbed the whole chain */

	bool lifted;	     /* its recognizers have had its end */
	GPtrArray *gestures; /* each has it among its contacts */

	/* Those who got began, held. An entry becomes NULL when it gets its end. */
	GPtrArray *receivers;
	unsigned cursor; /* just past the last one found, since they are visited in order */

	ek_event last_event; /* the pattern for a cancel that no input caused */
	struct eki_moment live;
	const struct eki_moment *shown; /* `live`, or an earlier one while that is delivered */

	union {
		struct {
			ek_touch_type type;
			ek_buttons buttons;
			int32_t id;
			int tap_count;
			bool pending[EK_PHASE_CANCELLED + 1]; /* the phases that wait for a frame */
			struct eki_sample next;		      /* the motion that waits */
			ek_point down_position;
			int64_t down_time, up_time;
		} touch;
		struct {
			ek_input_key key;
			ek_modifiers modifiers;
			bool secret; /* it was typed into a password, as far as the trace knows */
		} press;
	};
};

struct ek_touch {
	struct eki_contact contact;
};

struct ek_press {
	struct eki_contact contact;
};

struct eki_contact *eki_contact_create(ek_event_type type, ek_window *window);
struct eki_contact *eki_contact_ref(struct eki_contact *contact);
void eki_contact_unref(struct eki_contact *contact);
/* Chooses where the contact's events go from now on. */
void eki_contact_aim(struct eki_contact *contact, ek_view *view, ek_responder *first);
/* Copies the values, and the samples into the array that `to` already has. */
void eki_moment_copy(struct eki_moment *to, const struct eki_moment *from);

static inline bool eki_phase_is_final(ek_phase phase)
{
	return phase == EK_PHASE_ENDED || phase == EK_PHASE_CANCELLED;
}
