/* The responder class and its default methods. */
#include "core/responder.h"
#include "core/forward.h"

static ek_responder *no_next(ek_responder *self)
{
	return NULL;
}

static void touches_began(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	eki_forward_touches(self, EK_PHASE_BEGAN, touches, event);
}

static void touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	eki_forward_touches(self, EK_PHASE_MOVED, touches, event);
}

static void touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	eki_forward_touches(self, EK_PHASE_ENDED, touches, event);
}

static void touches_cancelled(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	eki_forward_touches(self, EK_PHASE_CANCELLED, touches, event);
}

static void presses_began(ek_responder *self, const ek_press *press, const ek_event *event)
{
	eki_forward_event(self, EK_PHASE_BEGAN, event);
}

static void presses_ended(ek_responder *self, const ek_press *press, const ek_event *event)
{
	eki_forward_event(self, EK_PHASE_ENDED, event);
}

static void presses_cancelled(ek_responder *self, const ek_press *press, const ek_event *event)
{
	eki_forward_event(self, EK_PHASE_CANCELLED, event);
}

static void pass_on(ek_responder *self, const ek_event *event)
{
	eki_forward_event(self, ek_event_phase(event), event);
}

static bool say_no(ek_responder *self)
{
	return false;
}

static bool say_yes(ek_responder *self)
{
	return true;
}

static void do_nothing(ek_responder *self)
{
}

static bool can_perform_action(ek_responder *self, const ek_action *action, ek_object *sender)
{
	return ek_object_implements(EK_OBJECT(self), action);
}

static ek_responder *target_for_action(ek_responder *self, const ek_action *action,
				       ek_object *sender)
{
	struct eki_walk walk;
	ek_responder *target = self;

	eki_walk_join(&walk, self);
	if (!eki_responder_methods(self)->can_perform_action(self, action, sender)) {
		ek_responder *next = eki_walk_next(self);

		target = next ? eki_responder_methods(next)->target_for_action(next, action, sender)
			      : NULL;
	}
	eki_walk_end(&walk);
	return target;
}

static void validate_command(ek_responder *self, ek_command *command)
{
}

static bool edit_key(ek_responder *self, const ek_press *press)
{
	return false;
}

static bool insert_text(ek_responder *self, const char *text)
{
	return false;
}

EKI_DEFINE_CLASS(ek_responder, ek_object, NULL,
	EK_INTRODUCE(ek_responder_methods,
		.next = no_next,
		.touches_began = touches_began,
		.touches_moved = touches_moved,
		.touches_ended = touches_ended,
		.touches_cancelled = touches_cancelled,
		.presses_began = presses_began,
		.presses_ended = presses_ended,
		.presses_cancelled = presses_cancelled,
		.hovered = pass_on,
		.scrolled = pass_on,
		.pinched = pass_on,
		.can_become_first = say_no,
		.can_resign_first = say_yes,
		.did_become_first = do_nothing,
		.did_resign_first = do_nothing,
		.can_perform_action = can_perform_action,
		.target_for_action = target_for_action,
		.validate_command = validate_command,
		.edit_key = edit_key,
		.insert_text = insert_text));

ek_responder *ek_responder_target_for_action(ek_responder *responder, const ek_action *action,
					     ek_object *sender)
{
	struct eki_walk walk;

	if (!eki_expect(ek_responder, responder) || !eki_alive(responder))
		return NULL;
	if (!action) {
		ek_log_client_bug(__func__, "the action is NULL");
		return NULL;
	}

	eki_walk_begin(&walk, responder);
	ek_responder *target =
		eki_responder_methods(responder)->target_for_action(responder, action, sender);
	if (!eki_alive(target))
		target = NULL;
	eki_walk_end(&walk);
	return target;
}
