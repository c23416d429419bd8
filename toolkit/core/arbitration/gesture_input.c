/* Finds the recognizers for each contact, and gives them its events. */
#include "core/arbitration/gesture.h"
#include "core/input/delivery.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

static ek_sources source_of(const struct eki_contact *contact, const ek_event *event)
{
	switch (event->type) {
	case EK_EVENT_TOUCHES:
		return contact->touch.type == EK_TOUCH_FINGER ? EK_SOURCE_FINGER
							      : EK_SOURCE_POINTER;
	case EK_EVENT_PRESS:
		return EK_SOURCE_KEYS;
	case EK_EVENT_HOVER:
		return EK_SOURCE_HOVER;
	case EK_EVENT_SCROLL:
		return event->wheel ? EK_SOURCE_WHEEL : EK_SOURCE_TOUCHPAD_SCROLL;
	default:
		return EK_SOURCE_TOUCHPAD_PINCH;
	}
}

static bool is_listening(const ek_gesture *gesture)
{
	return gesture->object.life == EKI_ALIVE && gesture->enabled &&
	       !eki_gesture_state_is_final(gesture->claim);
}

static bool has_contact(const ek_gesture *gesture, const struct eki_contact *contact)
{
	return g_ptr_array_find(gesture->contacts, contact, NULL);
}

static bool wants(ek_gesture *gesture, struct eki_contact *contact, ek_sources source)
{
	const ek_gesture_delegate *delegate = eki_gesture_delegate(gesture);

	if (!is_listening(gesture) || !(gesture->sources & source) ||
	    has_contact(gesture, contact) ||
	    (eki_gesture_is_active(gesture) && gesture->attempt.source != source) ||
	    (source == EK_SOURCE_POINTER && !(gesture->buttons & contact->touch.buttons)))
		return false;

	bool receives = true;
	if (contact->type == EK_EVENT_TOUCHES && delegate->should_receive_touch)
		receives = delegate->should_receive_touch(gesture, (ek_touch *)contact,
							  delegate->data);
	if (contact->type == EK_EVENT_PRESS && delegate->should_receive_press)
		receives = delegate->should_receive_press(gesture, (ek_press *)contact,
							  delegate->data);
	if (!receives)
		EKI_TRACE(gesture(gesture, "left out", "its delegate hides this input", NULL));
	return receives;
}

static void ask_requirement(ek_gesture *gesture, ek_gesture *other)
{
	const ek_gesture_delegate *own = eki_gesture_delegate(gesture);
	bool requires = own->should_require_failure_of &&
			own->should_require_failure_of(gesture, other, own->data);

	const ek_gesture_delegate *others = eki_gesture_delegate(other);
	requires =
		requires || (others->should_be_required_to_fail_by &&
			     others->should_be_required_to_fail_by(other, gesture, others->data));
	if (requires)
		eki_gesture_require(gesture, gesture->required_now, other, "ek_gesture_delegate");
}

static void ask_requirements(ek_gesture *gesture, const struct eki_contact *contact)
{
	const GPtrArray *active = eki_arbiter_active();

	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *rival = active->pdata[i];

		if (has_contact(rival, contact) && !eki_gestures_share_contact(gesture, rival)) {
			ask_requirement(rival, gesture);
			ask_requirement(gesture, rival);
		}
	}
}

/* A delegate's hook may have disabled, moved or destroyed it. */
static bool is_still_candidate(const ek_gesture *gesture, const ek_view *view,
			       const struct eki_contact *contact)
{
	return is_listening(gesture) && gesture->view == view && view->window == contact->window;
}

static void offer(ek_gesture *gesture, struct eki_contact *contact, ek_sources source)
{
	const ek_view *view = gesture->view;

	if (!wants(gesture, contact, source) || !is_still_candidate(gesture, view, contact))
		return;
	if (!eki_gesture_is_active(gesture))
		eki_arbiter_enter(gesture, source);
	if (source != EK_SOURCE_HOVER)
		ask_requirements(gesture, contact);
	if (!is_still_candidate(gesture, view, contact))
		return;
	gesture->attempt.has_new_rivals = true;
	g_ptr_array_add(gesture->contacts, eki_contact_ref(contact));
	g_ptr_array_add(contact->gestures, gesture);
}

static ek_gesture *added_before(const ek_view *view, uint64_t serial)
{
	ek_gesture *gesture = eki_view_extra(view)->gestures;

	while (gesture && gesture->serial >= serial)
		gesture = gesture->next;
	return gesture;
}

/* Deepest view first, and within a view the recognizer that was added last. */
static void gather(struct eki_contact *contact, const ek_event *event)
{
	const ek_sources source = source_of(contact, event);

	for (const ek_view *view = contact->view; view; view = view->superview) {
		/* By serial, since a hook can change the list. */
		uint64_t serial = UINT64_MAX;

		for (ek_gesture *gesture = NULL; (gesture = added_before(view, serial));) {
			serial = gesture->serial;
			offer(gesture, contact, source);
		}
	}
}

bool eki_gestures_share_contact(const ek_gesture *a, const ek_gesture *b)
{
	for (unsigned i = 0; i < a->contacts->len; i++) {
		if (has_contact(b, a->contacts->pdata[i]))
			return true;
	}
	return false;
}

void eki_gesture_drop_contact(ek_gesture *gesture, struct eki_contact *contact)
{
	if (!g_ptr_array_remove(gesture->contacts, contact))
		return;
	g_ptr_array_remove(contact->gestures, gesture);
	eki_contact_unref(contact);
	eki_arbiter_note_change();
}

static void note_position(ek_gesture *gesture)
{
	ek_point sum = { 0, 0 };
	int count = 0;

	for (unsigned i = 0; i < gesture->contacts->len; i++) {
		const struct eki_contact *contact = gesture->contacts->pdata[i];

		if (!contact->lifted) {
			sum.x += contact->live.position.x;
			sum.y += contact->live.position.y;
			count++;
		}
	}
	if (count)
		gesture->position = (ek_point){ sum.x / count, sum.y / count };
}

static void call_handler(ek_gesture *gesture, const ek_touches *contacts, const ek_event *event)
{
	const ek_gesture_methods *m = eki_gesture_methods(gesture);
	const ek_gesture_touches_handler touch_handlers[] = { m->touches_began, m->touches_moved,
							      m->touches_ended,
							      m->touches_cancelled };
	const ek_gesture_press_handler press_handlers[] = { m->presses_began, NULL,
							    m->presses_ended,
							    m->presses_cancelled };

	if (event->type == EK_EVENT_TOUCHES)
		touch_handlers[event->phase](gesture, contacts, event);
	else if (event->type == EK_EVENT_HOVER)
		m->hovered(gesture, event);
	else if (event->type == EK_EVENT_SCROLL)
		m->scrolled(gesture, event);
	else if (event->type == EK_EVENT_PINCH)
		m->pinched(gesture, event);
	else if (press_handlers[event->phase])
		press_handlers[event->phase](gesture, ek_event_press(event), event);
}

static void tell(ek_gesture *gesture, const ek_event *event)
{
	struct eki_contact *items[EKI_MAX_TOUCHES];
	ek_touches own = { 0, items };

	for (size_t i = 0; i < event->contacts.count; i++) {
		if (has_contact(gesture, event->contacts.items[i]))
			items[own.count++] = event->contacts.items[i];
	}
	if (!own.count)
		return;
	if (!is_listening(gesture)) {
		/* A claim that waits must not be released by the cancel of its own touch. */
		if (event->phase == EK_PHASE_CANCELLED)
			eki_arbiter_overrule(gesture, "its input was cancelled", NULL);
		return;
	}

	gesture->modifiers = event->modifiers;
	if (!eki_phase_is_final(event->phase))
		note_position(gesture);
	call_handler(gesture, &own, event);
	if (event->phase == EK_PHASE_BEGAN)
		eki_arbiter_take_contacts(gesture);
}

/* A hover begins and ends for each recognizer as the pointer crosses its view's edge. */
static void tell_hover(ek_gesture *gesture, struct eki_contact *hover, const ek_event *event)
{
	const bool inside = gesture->view && ek_view_contains(gesture->view, hover->view);
	ek_event own = *event;

	own.phase = gesture->attempt.has_heard ? EK_PHASE_MOVED : EK_PHASE_BEGAN;
	if (!inside)
		own.phase = EK_PHASE_ENDED;
	gesture->attempt.has_heard = true;
	tell(gesture, &own);
	if (!inside)
		eki_gesture_drop_contact(gesture, hover);
}

void eki_gestures_handle(const ek_event *event)
{
	const GPtrArray *active = eki_arbiter_active();

	for (size_t i = 0; i < event->contacts.count; i++) {
		struct eki_contact *contact = event->contacts.items[i];

		contact->lifted = eki_phase_is_final(event->phase);
		if (event->phase == EK_PHASE_BEGAN || event->type == EK_EVENT_HOVER)
			gather(contact, event);
	}
	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *gesture = active->pdata[i];

		if (event->type != EK_EVENT_HOVER)
			tell(gesture, event);
		else if (has_contact(gesture, event->contacts.items[0]))
			tell_hover(gesture, event->contacts.items[0], event);
	}
	eki_arbiter_note_change();
}

void eki_gestures_abandon(struct eki_contact *contact)
{
	if (contact->lifted)
		return;
	contact->lifted = true;
	for (unsigned i = 0; i < contact->gestures->len; i++)
		eki_arbiter_overrule(contact->gestures->pdata[i],
				     "send_event dropped the end of its input", NULL);
	eki_arbiter_note_change();
}

const ek_touch *ek_gesture_touch_at(ek_gesture *gesture, size_t index)
{
	for (unsigned i = 0; eki_expect(ek_gesture, gesture) && i < gesture->contacts->len; i++) {
		const struct eki_contact *contact = gesture->contacts->pdata[i];

		if (contact->type == EK_EVENT_TOUCHES && !contact->lifted && index-- == 0)
			return (const ek_touch *)contact;
	}
	return NULL;
}

size_t ek_gesture_touch_count(ek_gesture *gesture)
{
	size_t count = 0;

	while (ek_gesture_touch_at(gesture, count))
		count++;
	return count;
}

static void ignore(ek_gesture *gesture, const void *contact, const char *call)
{
	unsigned index = 0;

	if (!eki_object_expect(EK_OBJECT(gesture), ek_gesture_class(), call) ||
	    !g_ptr_array_find(gesture->contacts, contact, &index))
		return;
	eki_delivery_pause();
	eki_gesture_drop_contact(gesture, gesture->contacts->pdata[index]);
	note_position(gesture);
	eki_delivery_resume();
}

void ek_gesture_ignore_touch(ek_gesture *gesture, const ek_touch *touch)
{
	ignore(gesture, touch, __func__);
}

void ek_gesture_ignore_press(ek_gesture *gesture, const ek_press *press)
{
	ignore(gesture, press, __func__);
}
