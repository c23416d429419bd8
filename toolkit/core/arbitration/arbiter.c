/* Decides between recognizers. All of it runs while deliveries are paused, so a callback can change
 * states, but cannot change the list of active recognizers under a loop. */
#include "core/arbitration/gesture.h"
#include "core/input/delivery.h"
#include "core/keys/focus.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

/* Seconds that a recognizer may take after its last touch, before it is stopped. */
#define PATIENCE 3.0

static GPtrArray *active; /* held, in the order in which they win a tie */
static bool unsettled, may_have_finished;

const GPtrArray *eki_arbiter_active(void)
{
	if (!active)
		active = g_ptr_array_new();
	return active;
}

static unsigned active_count(void)
{
	return active ? active->len : 0;
}

void eki_arbiter_note_change(void)
{
	unsettled = may_have_finished = active_count() > 0;
}

void eki_arbiter_enter(ek_gesture *gesture, ek_sources source)
{
	unsigned place = 0;

	gesture->attempt.source = source;
	for (const ek_view *view = gesture->view; view; view = view->superview)
		gesture->attempt.depth++;
	for (; place < eki_arbiter_active()->len; place++) {
		const ek_gesture *other = active->pdata[place];

		if (other->attempt.depth < gesture->attempt.depth ||
		    (other->attempt.depth == gesture->attempt.depth &&
		     other->serial < gesture->serial))
			break;
	}
	g_ptr_array_insert(active, (int)place, eki_hold(gesture));
}

void eki_arbiter_overrule(ek_gesture *gesture, const char *cause, ek_object *other)
{
	if (!eki_gesture_is_active(gesture) || eki_gesture_state_is_final(gesture->state))
		return;

	eki_delivery_pause();
	gesture->attempt.overruled = true;
	gesture->attempt.owes_action = eki_gesture_has_won(gesture);
	gesture->claim = eki_gesture_has_won(gesture) ? EK_GESTURE_CANCELLED : EK_GESTURE_FAILED;
	gesture->state = gesture->claim;
	if (cause)
		EKI_TRACE(gesture(gesture, gesture->attempt.owes_action ? "cancelled" : "failed",
				  cause, other));
	eki_arbiter_note_change();
	eki_delivery_resume();
}

static void drop_contacts(ek_gesture *gesture)
{
	while (gesture->contacts->len)
		eki_gesture_drop_contact(gesture, gesture->contacts->pdata[0]);
}

void eki_arbiter_drop_strays(void)
{
	for (unsigned i = 0; i < active_count(); i++) {
		ek_gesture *gesture = active->pdata[i];
		const ek_view *view = gesture->view;
		const struct eki_contact *contact =
			gesture->contacts->len ? gesture->contacts->pdata[0] : NULL;

		if (!eki_alive(gesture) || !view ||
		    (contact && (view->window != contact->window ||
				 !eki_view_is_shown(EK_VIEW(contact->window))))) {
			eki_arbiter_overrule(gesture, "it or its view has left the window", NULL);
			drop_contacts(gesture);
			eki_arbiter_note_change();
		}
	}
}

void eki_arbiter_stop_covered(const ek_window *window)
{
	for (unsigned i = 0; i < active_count(); i++) {
		ek_gesture *gesture = active->pdata[i];
		const bool by_touch =
			gesture->attempt.source & (EK_SOURCE_FINGER | EK_SOURCE_POINTER);

		if (by_touch && eki_alive(gesture) && gesture->view &&
		    gesture->view->window == window && ek_gesture_touch_count(gesture) > 0 &&
		    eki_controller_over(gesture->view))
			eki_arbiter_overrule(gesture, "a presented controller covers its view",
					     NULL);
	}
}

void eki_arbiter_take_contacts(ek_gesture *gesture)
{
	if (!eki_gesture_has_won(gesture) || !gesture->cancels_touches ||
	    gesture->attempt.source == EK_SOURCE_HOVER)
		return;
	for (unsigned i = 0; i < gesture->contacts->len; i++) {
		struct eki_contact *contact = gesture->contacts->pdata[i];

		if (eki_delivery_cancel(contact))
			EKI_TRACE(taken(contact->first, gesture));
	}
}

ek_gesture *eki_arbiter_holder(const struct eki_contact *contact, ek_phase phase)
{
	if (contact->type == EK_EVENT_HOVER || phase == EK_PHASE_CANCELLED)
		return NULL;
	for (unsigned i = 0; i < contact->gestures->len; i++) {
		ek_gesture *gesture = contact->gestures->pdata[i];

		if (gesture->state == EK_GESTURE_POSSIBLE &&
		    (gesture->delays_began || (gesture->delays_ended && phase == EK_PHASE_ENDED)))
			return gesture;
	}
	return NULL;
}

static bool allows_company(ek_gesture *gesture, ek_gesture *other)
{
	const ek_gesture_delegate *delegate = eki_gesture_delegate(gesture);

	return delegate->should_recognize_simultaneously &&
	       delegate->should_recognize_simultaneously(gesture, other, delegate->data);
}

static bool prevents(ek_gesture *winner, ek_gesture *other)
{
	return winner->attempt.source != EK_SOURCE_HOVER &&
	       eki_gestures_share_contact(winner, other) && !allows_company(winner, other) &&
	       !allows_company(other, winner) && eki_alive(winner) &&
	       eki_gesture_methods(winner)->can_prevent(winner, other) && eki_alive(other) &&
	       eki_gesture_methods(other)->can_be_prevented(other, winner);
}

static bool must_wait(ek_gesture *gesture)
{
	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *other = active->pdata[i];

		if (other->state != EK_GESTURE_POSSIBLE || !eki_gesture_requires(gesture, other))
			continue;
		if (!gesture->attempt.told_of_waiting)
			EKI_TRACE(gesture(gesture, "waiting", "waiting for", EK_OBJECT(other)));
		gesture->attempt.told_of_waiting = true;
		return true;
	}
	return false;
}

static void fail_if_beaten(ek_gesture *gesture, ek_gesture *winner)
{
	if (gesture->state == EK_GESTURE_POSSIBLE && eki_gesture_has_won(winner) &&
	    (eki_gesture_requires(gesture, winner) || prevents(winner, gesture)))
		eki_arbiter_overrule(gesture, "lost to", EK_OBJECT(winner));
}

static void fail_if_any_has_won(ek_gesture *gesture)
{
	for (unsigned i = 0; i < active->len; i++)
		fail_if_beaten(gesture, active->pdata[i]);
}

static void fail_if_refused(ek_gesture *gesture)
{
	const ek_gesture_delegate *delegate = eki_gesture_delegate(gesture);
	const ek_view *asked = NULL;

	if (gesture->state != EK_GESTURE_POSSIBLE)
		return;
	if (delegate->should_begin && !delegate->should_begin(gesture, delegate->data))
		eki_arbiter_overrule(gesture, "refused by its delegate", NULL);
	for (unsigned i = 0; i < gesture->contacts->len && gesture->state == EK_GESTURE_POSSIBLE;
	     i++) {
		ek_view *hit = ((struct eki_contact *)gesture->contacts->pdata[i])->view;

		if (hit == asked || !eki_alive(hit) || !ek_view_contains(gesture->view, hit))
			continue;
		if (!eki_view_methods(hit)->gesture_should_begin(hit, gesture))
			eki_arbiter_overrule(gesture, "refused by the hit view", EK_OBJECT(hit));
		asked = hit;
	}
}

static void recognize(ek_gesture *gesture)
{
	const bool ends = gesture->claim == EK_GESTURE_ENDED;

	gesture->state = ends ? EK_GESTURE_ENDED : EK_GESTURE_BEGAN;
	gesture->attempt.owes_began = gesture->attempt.continuous;
	gesture->attempt.owes_action = ends;
	EKI_TRACE(gesture(gesture, ends ? "recognized" : "began", NULL, NULL));
	eki_arbiter_take_contacts(gesture);
	for (unsigned i = 0; i < active->len; i++)
		fail_if_beaten(active->pdata[i], gesture);
}

/* One that joins a winner's touch loses at once: the winner may have reset before it claims. */
static void judge_newcomer(ek_gesture *gesture)
{
	if (!gesture->attempt.has_new_rivals)
		return;
	gesture->attempt.has_new_rivals = false;
	fail_if_any_has_won(gesture);
}

static bool judge_next_claim(void)
{
	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *gesture = active->pdata[i];

		if (gesture->state != EK_GESTURE_POSSIBLE ||
		    gesture->claim == EK_GESTURE_POSSIBLE || must_wait(gesture))
			continue;
		fail_if_any_has_won(gesture);
		fail_if_refused(gesture);
		if (gesture->state == EK_GESTURE_POSSIBLE)
			recognize(gesture);
		return true;
	}
	return false;
}

static bool send_next_action(void)
{
	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *gesture = active->pdata[i];

		if (gesture->attempt.owes_began) {
			/* One that has moved on before its turn came still starts with began. */
			gesture->attempt.owes_began = false;
			eki_gesture_send_actions(gesture, EK_GESTURE_BEGAN);
			return true;
		}
		if (gesture->attempt.owes_action) {
			gesture->attempt.owes_action = false;
			eki_gesture_send_actions(gesture, gesture->state);
			return true;
		}
	}
	return false;
}

static void lose_patience(ek_timer *timer, void *data)
{
	ek_log_client_bug("ek_gesture_set_state", "%s has not finished %g s after its last touch",
			  eki_name(data), PATIENCE);
	eki_arbiter_overrule(data, "it never finished", NULL);
}

static bool is_touched(const ek_gesture *gesture)
{
	for (unsigned i = 0; i < gesture->contacts->len; i++) {
		if (!((const struct eki_contact *)gesture->contacts->pdata[i])->lifted)
			return true;
	}
	return false;
}

/* A recognizer that never decides would hold its view's events back for ever. */
static void watch(ek_gesture *gesture)
{
	const bool open = !eki_gesture_state_is_final(gesture->claim);

	if (open && !gesture->contacts->len) {
		eki_arbiter_overrule(gesture, NULL, NULL);
	} else if (open && !is_touched(gesture)) {
		if (!gesture->watchdog)
			gesture->watchdog =
				ek_timer_create(EK_OBJECT(gesture), lose_patience, gesture);
		if (!ek_timer_is_running(gesture->watchdog))
			ek_timer_start(gesture->watchdog, PATIENCE);
	} else if (gesture->watchdog) {
		ek_timer_stop(gesture->watchdog);
	}
}

void eki_arbiter_settle(void)
{
	while (unsettled) {
		unsettled = false;
		for (unsigned i = 0; i < active->len; i++) {
			judge_newcomer(active->pdata[i]);
			watch(active->pdata[i]);
		}
		while (judge_next_claim() || send_next_action())
			continue;
	}
}

/* Recognizers that a requirement links reset together. */
static bool hold_back_linked(void)
{
	bool changed = false;

	for (unsigned i = 0; i < active->len; i++) {
		for (unsigned j = 0; j < active->len; j++) {
			ek_gesture *a = active->pdata[i], *b = active->pdata[j];

			if (a->attempt.may_reset != b->attempt.may_reset && eki_alive(a) &&
			    eki_alive(b) && eki_gesture_requires(a, b)) {
				a->attempt.may_reset = b->attempt.may_reset = false;
				changed = true;
			}
		}
	}
	return changed;
}

static void reset(ek_gesture *gesture)
{
	drop_contacts(gesture);
	g_ptr_array_set_size(gesture->required_now, 0);
	memset(&gesture->attempt, 0, sizeof gesture->attempt);
	gesture->state = gesture->claim = EK_GESTURE_POSSIBLE;
	if (eki_alive(gesture))
		eki_gesture_methods(gesture)->reset(gesture);
	eki_release(gesture);
}

bool eki_arbiter_reset(void)
{
	bool any = false;

	if (!may_have_finished)
		return false;
	may_have_finished = false;
	for (unsigned i = 0; i < active->len; i++) {
		ek_gesture *gesture = active->pdata[i];

		gesture->attempt.may_reset =
			eki_gesture_state_is_final(gesture->state) && !is_touched(gesture);
	}
	while (hold_back_linked())
		continue;
	for (unsigned i = 0; i < active->len;) {
		if (((ek_gesture *)active->pdata[i])->attempt.may_reset) {
			reset(g_ptr_array_remove_index(active, i));
			any = true;
		} else {
			i++;
		}
	}
	return any;
}
