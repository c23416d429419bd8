#include "core/input/forward.h"
#include "core/trace/trace.h"

static bool find_receiver(struct eki_contact *contact, const ek_responder *responder,
			  unsigned *index)
{
	const GPtrArray *receivers = contact->receivers;

	for (unsigned i = 0; i < receivers->len; i++) {
		*index = (contact->cursor + i) % receivers->len;
		if (receivers->pdata[*index] == responder) {
			contact->cursor = *index + 1;
			return true;
		}
	}
	return false;
}

/* Whether `to` is owed this phase of the contact. If so, it is booked as having had it. */
static bool book(struct eki_contact *contact, const ek_responder *from, ek_responder *to,
		 ek_phase phase)
{
	GPtrArray *receivers = contact->receivers;
	unsigned index = 0;

	if (phase == EK_PHASE_BEGAN) {
		/* Straight after the last receiver comes a new one, which saves the search. */
		bool extends =
			from && receivers->len && receivers->pdata[receivers->len - 1] == from;

		if (!extends && find_receiver(contact, to, &index))
			return false;
		g_ptr_array_add(receivers, eki_hold(to));
		return true;
	}
	if (!find_receiver(contact, to, &index))
		return false;
	if (eki_phase_is_final(phase)) {
		receivers->pdata[index] = NULL;
		eki_release(to);
	}
	return true;
}

static void call_handler(ek_responder *to, ek_phase phase, const ek_touches *contacts,
			 const ek_event *event)
{
	const ek_responder_methods *m = eki_responder_methods(to);
	const ek_touches_handler touch_handlers[] = { m->touches_began, m->touches_moved,
						      m->touches_ended, m->touches_cancelled };
	const ek_press_handler press_handlers[] = { m->presses_began, NULL, m->presses_ended,
						    m->presses_cancelled };

	switch (event->type) {
	case EK_EVENT_TOUCHES:
		touch_handlers[phase](to, contacts, event);
		break;
	case EK_EVENT_PRESS:
		if (press_handlers[phase])
			press_handlers[phase](to, ek_event_press(event), event);
		break;
	case EK_EVENT_HOVER:
		m->hovered(to, event);
		break;
	case EK_EVENT_SCROLL:
		m->scrolled(to, event);
		break;
	case EK_EVENT_PINCH:
		m->pinched(to, event);
		break;
	case EK_EVENT_SHAKE:
		m->shaken(to, event);
		break;
	case EK_EVENT_REMOTE:
		if (phase == EK_PHASE_BEGAN)
			m->remote_control(to, event);
		break;
	}
}

/* Calls the first responder from `to` on that is owed any of the contacts. */
static void offer(const ek_responder *from, ek_responder *to, ek_phase phase,
		  const ek_touches *contacts, const ek_event *event)
{
	struct eki_contact *items[contacts->count + 1];
	ek_touches owed = { 0, items };

	for (; to; from = to, to = eki_walk_next(to)) {
		for (size_t i = 0; i < contacts->count; i++) {
			if (book(contacts->items[i], from, to, phase))
				items[owed.count++] = contacts->items[i];
		}
		if (owed.count) {
			EKI_TRACE(hop(to));
			call_handler(to, phase, &owed, event);
			return;
		}
	}
	EKI_TRACE(fell_off());
	for (size_t i = 0; i < contacts->count; i++) {
		contacts->items[i]->unconsumed |= phase == EK_PHASE_BEGAN;
		contacts->items[i]->end_unconsumed |= phase == EK_PHASE_ENDED;
	}
}

void eki_forward_start(ek_responder *first, const ek_event *event)
{
	struct eki_walk walk;

	if (!eki_alive(first))
		return;
	eki_walk_begin(&walk, first);
	EKI_TRACE(begin_climb(false));
	offer(NULL, first, event->phase, &event->contacts, event);
	EKI_TRACE(delivered(event));
	eki_walk_end(&walk);
}

void eki_forward_sweep(struct eki_contact *contact, const ek_event *cause)
{
	const struct eki_moment *shown = contact->shown;
	struct eki_moment moment = *shown;
	ek_event event = *cause;

	moment.phase = event.phase = EK_PHASE_CANCELLED;
	event.contacts = (ek_touches){ 1, &contact };
	contact->shown = &moment;
	for (unsigned i = 0; i < contact->receivers->len; i++) {
		ek_responder *receiver = contact->receivers->pdata[i];

		if (eki_alive(receiver))
			eki_forward_start(receiver, &event);
		else
			eki_release(receiver);
	}
	g_ptr_array_set_size(contact->receivers, 0);
	contact->shown = shown;
}

void eki_forward_touches(ek_responder *from, ek_phase phase, const ek_touches *touches,
			 const ek_event *event)
{
	struct eki_walk walk;

	if (!touches || !event) {
		ek_log_client_bug("ek_super", "a handler must pass on the event that it was given");
		return;
	}
	eki_walk_join(&walk, from);
	offer(from, eki_walk_next(from), phase, touches, event);
	eki_walk_end(&walk);
}

void eki_forward_event(ek_responder *from, ek_phase phase, const ek_event *event)
{
	eki_forward_touches(from, phase, event ? &event->contacts : NULL, event);
}
