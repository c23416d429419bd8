/* The gesture class: its properties, and the steps that its state may take. */
#include "core/arbitration/gesture.h"
#include "core/input/delivery.h"
#include "core/trace/trace.h"
#include "core/views/view.h"

static void gesture_init(ek_object *self)
{
	ek_gesture *gesture = (ek_gesture *)self;

	gesture->sources = EK_SOURCE_FINGER | EK_SOURCE_POINTER;
	gesture->buttons = EK_BUTTON_PRIMARY;
	gesture->enabled = gesture->cancels_touches = gesture->delays_ended = true;
	gesture->required = g_ptr_array_new_with_free_func((GDestroyNotify)eki_object_release);
	gesture->required_now = g_ptr_array_new_with_free_func((GDestroyNotify)eki_object_release);
	gesture->contacts = g_ptr_array_new();
}

static void unlink_gesture(ek_gesture *gesture)
{
	if (!gesture->view)
		return;

	ek_gesture **link = &gesture->view->extra->gestures;
	while (*link != gesture)
		link = &(*link)->next;
	*link = gesture->next;
	gesture->view = NULL;
	gesture->next = NULL;
}

static void leave_view(ek_gesture *gesture)
{
	eki_delivery_pause();
	unlink_gesture(gesture);
	eki_arbiter_drop_strays();
	eki_delivery_resume();
}

static void gesture_dispose(ek_object *self)
{
	ek_weak_set(&((ek_gesture *)self)->delegate_owner, NULL);
	leave_view((ek_gesture *)self);
}

static void gesture_finish(ek_object *self)
{
	ek_gesture *gesture = (ek_gesture *)self;

	eki_gesture_drop_targets(gesture);
	g_clear_pointer(&gesture->required, g_ptr_array_unref);
	g_clear_pointer(&gesture->required_now, g_ptr_array_unref);
	g_clear_pointer(&gesture->contacts, g_ptr_array_unref);
}

static bool add_to_view(ek_view *view, ek_gesture *gesture, const char *call)
{
	static uint64_t last_serial;

	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call) ||
	    !eki_object_expect(EK_OBJECT(gesture), ek_gesture_class(), call))
		return false;
	if (!eki_alive(view) || !eki_alive(gesture)) {
		ek_log_client_bug(call, "the view or the recognizer is destroyed");
		return false;
	}

	eki_delivery_pause();
	leave_view(gesture);
	gesture->view = view;
	gesture->serial = ++last_serial;
	gesture->next = eki_view_ensure_extra(view)->gestures;
	view->extra->gestures = gesture;
	eki_delivery_resume();
	return true;
}

static bool gesture_attach(ek_object *self, ek_object *parent, const char *call)
{
	return !parent || add_to_view((ek_view *)parent, (ek_gesture *)self, call);
}

static void pass_touches(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	if (ek_event_phase(event) == EK_PHASE_CANCELLED)
		ek_gesture_give_up(self, "its input was cancelled");
}

static void pass_press(ek_gesture *self, const ek_press *press, const ek_event *event)
{
	pass_touches(self, NULL, event);
}

static void pass_event(ek_gesture *self, const ek_event *event)
{
	pass_touches(self, NULL, event);
}

static void do_nothing(ek_gesture *self)
{
}

static bool say_yes(ek_gesture *self, ek_gesture *other)
{
	return true;
}

static const struct eki_ownership ownership = { .attach = gesture_attach };

EKI_DEFINE_CLASS(ek_gesture, ek_object, &ownership,
	EK_OVERRIDE(object,
		.init = gesture_init,
		.dispose = gesture_dispose,
		.finish = gesture_finish),
	EK_INTRODUCE(ek_gesture_methods,
		.touches_began = pass_touches,
		.touches_moved = pass_touches,
		.touches_ended = pass_touches,
		.touches_cancelled = pass_touches,
		.presses_began = pass_press,
		.presses_ended = pass_press,
		.presses_cancelled = pass_press,
		.hovered = pass_event,
		.scrolled = pass_event,
		.pinched = pass_event,
		.reset = do_nothing,
		.can_prevent = say_yes,
		.can_be_prevented = say_yes));

bool ek_view_add_gesture(ek_view *view, ek_gesture *gesture)
{
	return add_to_view(view, gesture, __func__);
}

void ek_gesture_detach(ek_gesture *gesture)
{
	if (eki_expect(ek_gesture, gesture))
		leave_view(gesture);
}

ek_view *ek_gesture_view(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->view : NULL;
}

bool eki_view_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	ek_view *superview = self->superview;

	return self == ek_gesture_view(gesture) || !eki_alive(superview) ||
	       eki_view_methods(superview)->gesture_should_begin(superview, gesture);
}

void ek_gesture_set_delegate(ek_gesture *gesture, const ek_gesture_delegate *delegate)
{
	ek_gesture_delegate copy = { 0 };

	if (!eki_expect(ek_gesture, gesture) || !eki_alive(gesture) ||
	    (delegate && !ek_struct_read(&copy, sizeof copy, delegate, __func__)))
		return;
	gesture->delegate = copy;
	ek_weak_set(&gesture->delegate_owner, copy.owner);
}

const ek_gesture_delegate *eki_gesture_delegate(const ek_gesture *gesture)
{
	static const ek_gesture_delegate none;
	const bool orphaned = gesture->delegate.owner && !gesture->delegate_owner.object;

	return orphaned || gesture->object.life != EKI_ALIVE ? &none : &gesture->delegate;
}

ek_gesture_state ek_gesture_get_state(ek_gesture *gesture)
{
	if (!eki_expect(ek_gesture, gesture))
		return EK_GESTURE_FAILED;
	return gesture->news != EK_GESTURE_POSSIBLE ? gesture->news : gesture->state;
}

ek_gesture_state ek_gesture_claimed_state(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->claim : EK_GESTURE_FAILED;
}

static bool is_legal(const ek_gesture *gesture, ek_gesture_state to)
{
	const bool may_start =
		to == EK_GESTURE_BEGAN || to == EK_GESTURE_ENDED || to == EK_GESTURE_FAILED;

	if (!eki_gesture_is_active(gesture) || eki_gesture_state_is_final(gesture->claim))
		return false;
	if (gesture->claim == EK_GESTURE_POSSIBLE)
		return may_start;
	/* One that waits still reads as possible, so it may take those steps too. */
	return (to >= EK_GESTURE_CHANGED && to <= EK_GESTURE_CANCELLED) ||
	       (may_start && gesture->state == EK_GESTURE_POSSIBLE);
}

static const char *state_name(ek_gesture_state state)
{
	static const char *const names[] = { "possible", "began",     "changed",
					     "ended",	 "cancelled", "failed" };

	return state < G_N_ELEMENTS(names) ? names[state] : "an unknown state";
}

static void take_step(ek_gesture *gesture, ek_gesture_state state, const char *cause)
{
	if (gesture->attempt.overruled || !eki_alive(gesture))
		return;
	if (!is_legal(gesture, state)) {
		ek_log_client_bug("ek_gesture_set_state", "%s cannot go from %s to %s%s",
				  eki_name(gesture), state_name(gesture->claim), state_name(state),
				  eki_gesture_is_active(gesture) ? "" : " with no touch");
		return;
	}

	eki_delivery_pause();
	gesture->claim = state;
	gesture->attempt.continuous |= state == EK_GESTURE_BEGAN;
	if (eki_gesture_has_won(gesture)) {
		gesture->state = state;
		gesture->attempt.owes_action = true;
	} else if (state == EK_GESTURE_CANCELLED || state == EK_GESTURE_FAILED) {
		gesture->state = EK_GESTURE_FAILED;
	}
	if (eki_gesture_state_is_final(gesture->state))
		EKI_TRACE(gesture(gesture, state_name(gesture->state), cause, NULL));
	eki_arbiter_note_change();
	eki_delivery_resume();
}

void ek_gesture_set_state(ek_gesture *gesture, ek_gesture_state state)
{
	if (eki_expect(ek_gesture, gesture))
		take_step(gesture, state, NULL);
}

void ek_gesture_give_up(ek_gesture *gesture, const char *cause)
{
	if (!eki_expect(ek_gesture, gesture) || !eki_gesture_is_active(gesture) ||
	    eki_gesture_state_is_final(gesture->claim))
		return;
	take_step(gesture,
		  gesture->claim == EK_GESTURE_POSSIBLE ? EK_GESTURE_FAILED : EK_GESTURE_CANCELLED,
		  cause);
}

ek_sources ek_gesture_active_source(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->attempt.source : EK_SOURCE_NONE;
}

ek_modifiers ek_gesture_modifiers(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->modifiers : EK_MOD_NONE;
}

ek_point ek_gesture_position(ek_gesture *gesture, ek_view *view)
{
	if (!eki_expect(ek_gesture, gesture))
		return (ek_point){ 0, 0 };
	return ek_view_convert_point(NULL, view, gesture->position);
}

bool ek_gesture_is_enabled(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) && gesture->enabled;
}

void ek_gesture_set_enabled(ek_gesture *gesture, bool enabled)
{
	if (!eki_expect(ek_gesture, gesture))
		return;
	gesture->enabled = enabled;
	if (!enabled)
		eki_arbiter_overrule(gesture, "it was disabled", NULL);
}

ek_sources ek_gesture_sources(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->sources : EK_SOURCE_NONE;
}

void ek_gesture_set_sources(ek_gesture *gesture, ek_sources sources)
{
	if (eki_expect(ek_gesture, gesture))
		gesture->sources = sources;
}

ek_buttons ek_gesture_buttons(ek_gesture *gesture)
{
	return eki_expect(ek_gesture, gesture) ? gesture->buttons : EK_BUTTON_NONE;
}

void ek_gesture_set_buttons(ek_gesture *gesture, ek_buttons buttons)
{
	if (eki_expect(ek_gesture, gesture))
		gesture->buttons = buttons;
}

void ek_gesture_set_cancels_touches(ek_gesture *gesture, bool cancels)
{
	if (eki_expect(ek_gesture, gesture))
		gesture->cancels_touches = cancels;
}

void ek_gesture_set_delays_began(ek_gesture *gesture, bool delays)
{
	if (eki_expect(ek_gesture, gesture))
		gesture->delays_began = delays;
}

void ek_gesture_set_delays_ended(ek_gesture *gesture, bool delays)
{
	if (eki_expect(ek_gesture, gesture))
		gesture->delays_ended = delays;
}
