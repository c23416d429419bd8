/* What every spy in the chain does. */
#include "chance.h"
#include "checks.h"
#include "mischief.h"
#include "scene.h"
#include "spies.h"

static bool is_plain(ek_responder *self)
{
	return actor_of(self)->cls == spy_class(ek_view_class()) ||
	       actor_of(self)->cls == spy_class(ek_controller_class());
}

/* Stock widgets get all. A plain responder keeps some phases to itself, whatever it did before. */
static bool passes_on(ek_responder *self)
{
	meddle(self);
	return !is_plain(self) || !one_in(app_dice, 8);
}

static void touches_changed(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	static const char *const names[] = { "touches_began", "touches_moved", "touches_ended",
					     "touches_cancelled" };
	const ek_responder_methods *stock = STOCK(self, responder);
	const ek_touches_handler handlers[] = { stock->touches_began, stock->touches_moved,
						stock->touches_ended, stock->touches_cancelled };
	const ek_phase phase = ek_event_phase(event);

	note_call(self, names[phase]);
	for (size_t i = 0; i < ek_touches_count(touches); i++)
		book(self, "touch", ek_touches_at(touches, i), phase);
	if (passes_on(self))
		handlers[phase](self, touches, event);
}

static void press_changed(ek_responder *self, const ek_press *press, const ek_event *event)
{
	static const char *const names[] = { "presses_began", "a repeat", "presses_ended",
					     "presses_cancelled" };
	const ek_responder_methods *stock = STOCK(self, responder);
	const ek_press_handler handlers[] = { stock->presses_began, NULL, stock->presses_ended,
					      stock->presses_cancelled };
	const ek_phase phase = ek_event_phase(event);

	note_call(self, names[phase]);
	book(self, "press", press, phase);
	if (phase == EK_PHASE_MOVED)
		fail("%s got a repeat as a press", name_of(self));
	if (passes_on(self))
		handlers[phase](self, press, event);
}

static bool follows_run(ek_responder *self, const ek_event *event, const char *kind)
{
	note_call(self, kind);
	book(self, kind, NULL, ek_event_phase(event));
	return passes_on(self);
}

static void hovered(ek_responder *self, const ek_event *event)
{
	if (follows_run(self, event, "hover"))
		STOCK(self, responder)->hovered(self, event);
}

static void scrolled(ek_responder *self, const ek_event *event)
{
	if (follows_run(self, event, "scroll"))
		STOCK(self, responder)->scrolled(self, event);
}

static void pinched(ek_responder *self, const ek_event *event)
{
	if (follows_run(self, event, "pinch"))
		STOCK(self, responder)->pinched(self, event);
}

static void shaken(ek_responder *self, const ek_event *event)
{
	if (follows_run(self, event, "shake"))
		STOCK(self, responder)->shaken(self, event);
}

static void remote_control(ek_responder *self, const ek_event *event)
{
	note_call(self, __func__);
	if (passes_on(self))
		STOCK(self, responder)->remote_control(self, event);
}

static bool can_become_first(ek_responder *self)
{
	note_call(self, __func__);
	const bool can = STOCK(self, responder)->can_become_first(self);
	meddle(self);
	return can || (is_plain(self) && actor_of(self)->habits % 2);
}

static bool can_resign_first(ek_responder *self)
{
	note_call(self, __func__);
	meddle(self);
	return !one_in(app_dice, 10);
}

static void did_become_first(ek_responder *self)
{
	note_call(self, __func__);
	book(self, "status", self, EK_PHASE_BEGAN);
	STOCK(self, responder)->did_become_first(self);
	meddle_often(self);
}

static void did_resign_first(ek_responder *self)
{
	note_call(self, __func__);
	book(self, "status", self, EK_PHASE_ENDED);
	STOCK(self, responder)->did_resign_first(self);
	meddle_often(self);
}

static bool should_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
	note_call(self, __func__);
	const bool may = STOCK(self, responder)->should_move_focus(self, from, to);
	meddle(self);
	return may && !one_in(app_dice, 60);
}

static void did_move_focus(ek_responder *self, ek_view *from, ek_view *to)
{
	note_call(self, __func__);
	STOCK(self, responder)->did_move_focus(self, from, to);
	meddle(self);
}

static bool can_perform_action(ek_responder *self, const ek_action *action, ek_object *sender)
{
	/* A command asks at each turn of the loop, and a replay takes fewer of those. */
	if (action == &ek_action_undo && ek_is(ek_control, sender))
		return STOCK(self, responder)->can_perform_action(self, action, sender);

	note_call(self, __func__);
	const bool can = STOCK(self, responder)->can_perform_action(self, action, sender);
	meddle_rarely(self);
	return can && (action != &spy_action || actor_of(self)->habits % 3 == 0);
}

static void validate_command(ek_responder *self, ek_command *command)
{
	if (!command->title)
		return;
	note_call(self, __func__);
	STOCK(self, responder)->validate_command(self, command);
	meddle(self);
}

static void build_menu(ek_responder *self, ek_menu *menu)
{
	note_call(self, __func__);
	STOCK(self, responder)->build_menu(self, menu);
	if (ek_is_alive(menu) && one_in(app_dice, 3))
		fill_menu(menu);
	meddle(self);
}

static bool use_key(ek_responder *self, const ek_press *press)
{
	note_call(self, __func__);
	const bool used = STOCK(self, responder)->use_key(self, press);
	meddle(self);
	return used;
}

static bool insert_text(ek_responder *self, const char *text)
{
	note_call(self, __func__);
	const bool inserted = STOCK(self, responder)->insert_text(self, text);
	meddle(self);
	return inserted;
}

static ek_drag_operations can_accept_drop(ek_responder *self, const ek_drop *drop)
{
	note_call(self, __func__);
	const ek_drag_operations operations = STOCK(self, responder)->can_accept_drop(self, drop);
	meddle(self);
	return operations;
}

static void drop_entered(ek_responder *self, const ek_drop *drop)
{
	note_call(self, __func__);
	book(self, "drag", drop, EK_PHASE_BEGAN);
	STOCK(self, responder)->drop_entered(self, drop);
	meddle_often(self);
}

static void dropped(ek_responder *self, ek_drop *drop)
{
	note_call(self, __func__);
	book(self, "drag", drop, EK_PHASE_MOVED);
	STOCK(self, responder)->dropped(self, drop);
	meddle_often(self);
}

static void drop_exited(ek_responder *self, const ek_drop *drop)
{
	note_call(self, __func__);
	book(self, "drag", drop, EK_PHASE_ENDED);
	STOCK(self, responder)->drop_exited(self, drop);
	meddle_often(self);
}

const ek_responder_methods spy_responder_methods = {
	.size = sizeof spy_responder_methods,
	.touches_began = touches_changed,
	.touches_moved = touches_changed,
	.touches_ended = touches_changed,
	.touches_cancelled = touches_changed,
	.presses_began = press_changed,
	.presses_ended = press_changed,
	.presses_cancelled = press_changed,
	.hovered = hovered,
	.scrolled = scrolled,
	.pinched = pinched,
	.shaken = shaken,
	.remote_control = remote_control,
	.can_become_first = can_become_first,
	.can_resign_first = can_resign_first,
	.did_become_first = did_become_first,
	.did_resign_first = did_resign_first,
	.should_move_focus = should_move_focus,
	.did_move_focus = did_move_focus,
	.can_perform_action = can_perform_action,
	.validate_command = validate_command,
	.build_menu = build_menu,
	.use_key = use_key,
	.insert_text = insert_text,
	.can_accept_drop = can_accept_drop,
	.drop_entered = drop_entered,
	.dropped = dropped,
	.drop_exited = drop_exited,
};
