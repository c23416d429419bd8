#include "core/input/route.h"
#include "core/app.h"
#include "core/arbitration/gesture.h"
#include "core/input/delivery.h"
#include "core/input/seat.h"
#include "core/keys/focus.h"
#include "core/trace/trace.h"
#include "core/windows/popup.h"

static ek_view *hit_test(ek_window *window, const struct eki_contact *contact,
			 const ek_event *event)
{
	const unsigned losses = window->losses;
	ek_view *hit = ek_view_hit_test(EK_VIEW(window), contact->live.position, event);

	if (!hit || hit->window == window)
		return hit;
	/* It is no misuse if a hit method has taken it out on the way. */
	if (window->losses == losses)
		ek_log_client_bug("ek_view_hit_test", "the hit view %s is not in the window",
				  eki_name(hit));
	return NULL;
}

static bool shuts_out(const ek_view *holder, const ek_view *view)
{
	if (holder == view)
		return !view->multiple_touch;
	return holder->window == view->window && (holder->exclusive_touch || view->exclusive_touch);
}

static bool may_take_touch(ek_view *view)
{
	const GPtrArray *seats = view->window->app->seats;

	for (unsigned i = 0; i < seats->len; i++) {
		const GPtrArray *touches = ((const struct eki_seat *)seats->pdata[i])->touches;

		for (unsigned j = 0; j < touches->len; j++) {
			const struct eki_contact *held = touches->pdata[j];

			if (held->for_responders && shuts_out(held->view, view)) {
				EKI_TRACE(shut_out(view, held->view));
				return false;
			}
		}
	}
	return true;
}

static void aim(ek_window *window, struct eki_contact *contact, const ek_event *event)
{
	if (event->type == EK_EVENT_PRESS || event->type >= EK_EVENT_SHAKE) {
		ek_responder *first = event->type == EK_EVENT_PRESS
					      ? eki_focus_key_recipient(window)
					      : eki_focus_first_recipient(window);

		eki_contact_aim(contact, eki_responder_view(first), first);
		return;
	}

	if (event->type == EK_EVENT_TOUCHES) {
		eki_window_toplevel(window)->was_fingered = contact->touch.type == EK_TOUCH_FINGER;
		eki_focus_show(window, false);
		if (eki_popups_close_outside(window)) {
			EKI_TRACE(closed_popups());
			return;
		}
	}

	ek_view *hit = hit_test(window, contact, event);
	EKI_TRACE(hit(window, contact->live.position, hit));

	const bool takes = hit && (event->type != EK_EVENT_TOUCHES || may_take_touch(hit));
	eki_contact_aim(contact, hit, takes ? EK_RESPONDER(hit) : NULL);
}

static void add_in_phase(const ek_event *event, ek_phase phase)
{
	ek_event copy = *event;

	copy.phase = phase;
	eki_delivery_add(&copy);
}

/* To responders, a hover ends and begins anew whenever the pointer comes to another view. */
static void route_hover(ek_window *window, const ek_event *event)
{
	struct eki_contact *hover = event->contacts.items[0];
	ek_view *hit = eki_phase_is_final(event->phase) ? NULL : hit_test(window, hover, event);

	if (hit && hit == hover->view && hover->for_responders) {
		add_in_phase(event, EK_PHASE_MOVED);
	} else {
		add_in_phase(event, EK_PHASE_ENDED);
		eki_contact_aim(hover, hit, EK_RESPONDER(hit));
		add_in_phase(event, EK_PHASE_BEGAN);
	}
	eki_hover_mark(event->seat, hit);
}

static bool aim_contacts(ek_window *window, const ek_event *event)
{
	for (size_t i = 0; i < event->contacts.count; i++) {
		struct eki_contact *contact = event->contacts.items[i];

		if (contact->routed)
			return false;
		contact->routed = true;
		aim(window, contact, event);
	}
	return true;
}

void eki_route_event(ek_window *window, const ek_event *event)
{
	if (!eki_alive(window) || ek_event_window(event) != window)
		return;

	event->seat->was_routed = true;
	eki_delivery_pause();
	if (event->type == EK_EVENT_HOVER) {
		route_hover(window, event);
		eki_gestures_handle(event);
	} else if (event->phase != EK_PHASE_BEGAN || aim_contacts(window, event)) {
		/* Queued first, so that a recognizer which wins can take it back. */
		eki_delivery_add(event);
		if (event->type < EK_EVENT_SHAKE)
			eki_gestures_handle(event);
	}
	eki_delivery_resume();
}
