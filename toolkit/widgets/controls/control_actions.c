/* A control's targets and callbacks. */
#include "control.h"

#include <ekiden/controller.h>
#include <ekiden/log.h>
#include <ekiden/loop.h>
#include <ekiden/popup.h>

/* An entry is an object so that a callback can be a target like any other, which `send_action`
 * sees, and so that one removed during a send is freed only after it. */
struct control_entry {
	struct control_entry *next;
	ek_object *self;
	ek_control_events events;
	const ek_action *action;
	bool has_target; /* tells a dead target from a nil one */
	bool is_command;
	ek_weak target;
	ek_control_callback callback;
	void *data;
};

static const ek_action call_back = { "callback" };

static const ek_class *entry_class(void);

static struct control_entry *entry_of(ek_object *object)
{
	return ek_object_state(object, entry_class(), __func__);
}

static void entry_call_back(ek_object *self, ek_object *sender)
{
	const struct control_entry *entry = entry_of(self);

	/* An override of `send_action` may have destroyed the control on the way. */
	if (ek_is_alive(sender))
		entry->callback(ek_cast(ek_control, sender), entry->data);
}

static void entry_dispose(ek_object *self)
{
	ek_weak_set(&entry_of(self)->target, NULL);
}

EK_DEFINE_SIZED_CLASS(entry, ek_object, sizeof(struct control_entry),
	EK_OVERRIDE(object, .dispose = entry_dispose),
	EK_ACTION(&call_back, entry_call_back));

static bool is_spent(const struct control_entry *entry)
{
	return !entry->events || (entry->has_target && !entry->target.object);
}

static struct control_entry **prune(struct control *state)
{
	struct control_entry **link = &state->entries;

	while (*link) {
		struct control_entry *entry = *link;

		if (is_spent(entry)) {
			*link = entry->next;
			ek_destroy(entry->self);
		} else {
			link = &entry->next;
		}
	}
	return link;
}

void eki_control_free_entries(struct control *state)
{
	for (struct control_entry *entry = state->entries; entry; entry = entry->next)
		entry->events = 0;
	prune(state);
}

static struct control_entry *append(struct control *state, ek_control_events events,
				    const ek_action *action)
{
	ek_object *object = ek_object_create(entry_class(), NULL);
	struct control_entry *entry = entry_of(object);

	*entry = (struct control_entry){ .self = object, .events = events, .action = action };
	*prune(state) = entry;
	return entry;
}

void ek_control_on(ek_control *control, ek_control_events events, ek_control_callback callback,
		   void *data)
{
	struct control *state = STATE_OF(control, control);

	if (state && !callback)
		ek_log_client_bug(__func__, "the callback is NULL");
	if (!state || !callback)
		return;

	struct control_entry *entry = append(state, events, &call_back);
	entry->callback = callback;
	entry->data = data;
}

void ek_control_off(ek_control *control, ek_control_events events, ek_control_callback callback,
		    void *data)
{
	struct control *state = STATE_OF(control, control);

	if (!state)
		return;
	for (struct control_entry *entry = state->entries; entry; entry = entry->next) {
		if (callback && entry->callback == callback && entry->data == data)
			entry->events &= ~events;
	}
	prune(state);
}

void ek_control_add_target(ek_control *control, ek_control_events events, ek_object *target,
			   const ek_action *action)
{
	struct control *state = STATE_OF(control, control);

	if (!state)
		return;
	if (!action) {
		ek_log_client_bug(__func__, "the action is NULL");
		return;
	}
	if (target && !ek_object_implements(target, action)) {
		ek_log_client_bug(__func__, "%s does not implement %s", ek_object_name(target),
				  action->name);
		return;
	}

	struct control_entry *entry = append(state, events, action);
	entry->has_target = target != NULL;
	ek_weak_set(&entry->target, target);
}

void ek_control_remove_target(ek_control *control, ek_control_events events, ek_object *target,
			      const ek_action *action)
{
	struct control *state = STATE_OF(control, control);

	if (!state)
		return;
	for (struct control_entry *entry = state->entries; entry; entry = entry->next) {
		if (entry->action == action && entry->target.object == target)
			entry->events &= ~events;
	}
	prune(state);
}

void ek_control_set_targets_first_responder(ek_control *control, bool enabled)
{
	struct control *state = STATE_OF(control, control);

	if (state)
		state->targets_first_responder = enabled;
}

static bool is_covered(ek_view *view)
{
	while (view && !ek_view_controller(view))
		view = ek_view_superview(view);
	return view && ek_controller_is_covered(ek_view_controller(view));
}

/* A touch will make the control's window the key one, so the answer has to come from there. */
static bool would_be_taken(const ek_action *action, ek_control *sender, ek_window *window)
{
	ek_app *app = ek_app_current();

	if (window == ek_app_key_window(app) || ek_is(ek_popup, window))
		return ek_app_validate_command(app, EK_STRUCT(ek_command, .action = action),
					       EK_OBJECT(sender));

	ek_responder *start = ek_window_first_responder(window);
	if (!start)
		start = EK_RESPONDER(ek_controller_innermost(ek_window_root(window)));
	return start && ek_responder_target_for_action(start, action, EK_OBJECT(sender));
}

/* Behind a sheet it cannot be used, and should not follow the sheet's fields. */
static void validate(ek_object *entry, void *control)
{
	ek_window *window = ek_is_alive(control) ? ek_view_window(control) : NULL;

	if (window && !is_covered(control))
		ek_control_set_enabled(control,
				       would_be_taken(entry_of(entry)->action, control, window));
}

void ek_control_set_command(ek_control *control, const ek_action *action)
{
	struct control *state = STATE_OF(control, control);

	if (!state)
		return;
	for (struct control_entry *entry = state->entries; entry; entry = entry->next) {
		if (entry->is_command)
			entry->events = 0;
	}
	prune(state);
	if (!action)
		return;

	struct control_entry *entry = append(state, EK_CONTROL_PRIMARY_ACTION, action);
	entry->is_command = true;
	ek_update_observer_create(entry->self, validate, control);
}

static bool serve(ek_control *control, const struct control_entry *entry)
{
	const bool from_first =
		entry->is_command || STATE_OF(control, control)->targets_first_responder;
	const ek_message message = {
		.size = sizeof message,
		.action = entry->action,
		.sender = EK_OBJECT(control),
		.target = entry->callback ? entry->self : entry->target.object,
		.start = from_first ? NULL : EK_RESPONDER(control),
	};

	return control_methods(control)->send_action(control, &message);
}

static bool serve_all(ek_control *control, ek_control_events events)
{
	const struct control *state = STATE_OF(control, control);
	bool taken = false;
	size_t count = 0;

	/* A copy, so that an entry which a handler adds waits for the next event. */
	for (const struct control_entry *entry = state->entries; entry; entry = entry->next)
		count++;
	const struct control_entry *entries[count + 1];
	count = 0;
	for (const struct control_entry *entry = state->entries; entry; entry = entry->next)
		entries[count++] = entry;

	for (size_t i = 0; i < count && ek_is_alive(EK_OBJECT(control)); i++) {
		if ((entries[i]->events & events) && !is_spent(entries[i]))
			taken |= serve(control, entries[i]);
	}
	return taken;
}

/* A handler of one step can cause the next, as by disabling the control. That one waits, or the
 * entries further on would hear of the end before the beginning. */
static bool serve_step(ek_control *control, struct control *state, ek_control_events step)
{
	GQueue later = G_QUEUE_INIT;

	if (state->later_steps) {
		g_queue_push_tail(state->later_steps, GUINT_TO_POINTER(step));
		return false;
	}
	state->later_steps = &later;
	const bool taken = serve_all(control, step);
	while (later.length)
		serve_all(control, GPOINTER_TO_UINT(g_queue_pop_head(&later)));
	state->later_steps = NULL;
	return taken;
}

bool ek_control_send(ek_control *control, ek_control_events events)
{
	const ek_control_events steps =
		EK_CONTROL_TOUCH_DOWN | EK_CONTROL_TOUCH_DOWN_REPEAT | EK_CONTROL_DRAG_INSIDE |
		EK_CONTROL_DRAG_OUTSIDE | EK_CONTROL_DRAG_ENTER | EK_CONTROL_DRAG_EXIT |
		EK_CONTROL_TOUCH_CANCEL | EK_CONTROL_EDITING_BEGAN | EK_CONTROL_EDITING_ENDED;
	struct control *state = STATE_OF(control, control);

	if (!state)
		return false;
	ek_dispatch_begin();
	const bool taken =
		events & steps ? serve_step(control, state, events) : serve_all(control, events);
	ek_dispatch_end();
	return taken;
}

void eki_control_send_change(ek_control *control)
{
	ek_dispatch_begin();
	ek_control_send(control, EK_CONTROL_VALUE_CHANGED);
	ek_control_send(control, EK_CONTROL_PRIMARY_ACTION);
	ek_dispatch_end();
}
