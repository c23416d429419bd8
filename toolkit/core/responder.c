/* The responder class and its default methods. */
#include "core/responder.h"
#include "core/input/forward.h"
#include "core/trace/trace.h"
#include "core/transfer/drag_handler.h"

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
	EKI_TRACE(asked(self));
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

static bool leave_key(ek_responder *self, const ek_press *press)
{
	return false;
}

static bool insert_text(ek_responder *self, const char *text)
{
	return false;
}

static bool should_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
	return true;
}

static void did_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
}

static void build_menu(ek_responder *self, ek_menu *menu)
{
}

static ek_undo_manager *no_undo_manager(ek_responder *self)
{
	return NULL;
}

static bool describe_text(ek_responder *self, ek_text_state *state)
{
	return false;
}

static void set_preedit(ek_responder *self, const char *text, int cursor_start, int cursor_end)
{
}

static void delete_surrounding(ek_responder *self, size_t before, size_t after)
{
}

static void drop_moved(ek_responder *self, const ek_drop *drop)
{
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
		.shaken = pass_on,
		.remote_control = pass_on,
		.can_become_first = say_no,
		.can_resign_first = say_yes,
		.did_become_first = do_nothing,
		.did_resign_first = do_nothing,
		.should_move_focus = should_move_focus,
		.did_move_focus = did_move_focus,
		.can_perform_action = can_perform_action,
		.target_for_action = target_for_action,
		.validate_command = validate_command,
		.build_menu = build_menu,
		.own_undo_manager = no_undo_manager,
		.edit_key = leave_key,
		.insert_text = insert_text,
		.describe_text = describe_text,
		.set_preedit = set_preedit,
		.delete_surrounding = delete_surrounding,
		.use_key = leave_key,
		.can_accept_drop = eki_handler_can_accept_drop,
		.drop_entered = eki_handler_drop_entered,
		.drop_moved = drop_moved,
		.dropped = eki_handler_dropped,
		.drop_exited = eki_handler_drop_exited));

/* A popup hands a search on by starting another, so no one walk sees a cycle through it. */
static const struct search {
	const struct search *outer;
	ek_responder *start;
	const ek_action *action;
} * innermost_search;

static bool is_under_way(ek_responder *start, const ek_action *action)
{
	for (const struct search *search = innermost_search; search; search = search->outer) {
		if (search->start == start && search->action == action)
			return true;
	}
	return false;
}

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
	if (is_under_way(responder, action)) {
		ek_log_client_bug(__func__,
				  "the chain has a cycle: the search for %s is back at %s",
				  action->name, eki_name(responder));
		return NULL;
	}

	const struct search search = { innermost_search, responder, action };
	innermost_search = &search;
	eki_walk_begin(&walk, responder);
	ek_responder *target =
		eki_responder_methods(responder)->target_for_action(responder, action, sender);
	innermost_search = search.outer;
	if (!eki_alive(target))
		target = NULL;
	eki_walk_end(&walk);
	return target;
}
