#include "core/keys/key_command.h"
#include "core/trace/trace.h"

#include <ekiden/actions.h>
#include <ekiden/app.h>
#include <ekiden/key_command.h>
#include <glib.h>

struct shortcut {
	const ek_action *action;
	ek_keysym key;
	ek_modifiers modifiers;
	bool repeats, priority;
};

struct ek_key_command {
	ek_object object;
	struct shortcut shortcut;
	ek_key_command_callback callback;
	void *data;
};

const ek_action ek_action_cut = { "cut" };
const ek_action ek_action_copy = { "copy" };
const ek_action ek_action_paste = { "paste" };
const ek_action ek_action_delete = { "delete" };
const ek_action ek_action_select = { "select" };
const ek_action ek_action_select_all = { "select-all" };
const ek_action ek_action_undo = { "undo" };
const ek_action ek_action_redo = { "redo" };
const ek_action ek_action_show_menu = { "show-menu" };

/* They come after all of the app's. A menu shows the first that an action has. */
static const struct shortcut built_in[] = {
	{ &ek_action_cut, 'x', EK_MOD_CTRL, .repeats = false },
	{ &ek_action_cut, EK_KEY_DELETE, EK_MOD_SHIFT, .repeats = false },
	{ &ek_action_copy, 'c', EK_MOD_CTRL, .repeats = false },
	{ &ek_action_copy, EK_KEY_INSERT, EK_MOD_CTRL, .repeats = false },
	{ &ek_action_paste, 'v', EK_MOD_CTRL, .repeats = true },
	{ &ek_action_paste, EK_KEY_INSERT, EK_MOD_SHIFT, .repeats = true },
	{ &ek_action_select_all, 'a', EK_MOD_CTRL, .repeats = false },
	{ &ek_action_undo, 'z', EK_MOD_CTRL, .repeats = true },
	{ &ek_action_redo, 'z', EK_MOD_CTRL | EK_MOD_SHIFT, .repeats = true },
	{ &ek_action_redo, 'y', EK_MOD_CTRL, .repeats = true },
	{ &ek_action_show_menu, EK_KEY_MENU, EK_MOD_NONE, .repeats = false },
	{ &ek_action_show_menu, EK_KEY_F10, EK_MOD_SHIFT, .repeats = false },
};

EKI_DEFINE_CLASS(ek_key_command, ek_object, NULL, EK_OVERRIDE(object, .init = NULL));

static ek_key_command *create(ek_responder *responder, struct shortcut shortcut, bool has_effect,
			      const char *call)
{
	if (!eki_object_expect(EK_OBJECT(responder), ek_responder_class(), call))
		return NULL;
	if (!has_effect || !shortcut.key) {
		ek_log_client_bug(call, "a command needs a key, and an action or a callback");
		return NULL;
	}

	ek_key_command *command =
		eki_object_create(ek_key_command_class(), EK_OBJECT(responder), call);
	if (command)
		command->shortcut = shortcut;
	return command;
}

ek_key_command *ek_key_command_create(ek_responder *responder, ek_keysym key,
				      ek_modifiers modifiers, const ek_action *action)
{
	return create(responder,
		      (struct shortcut){ .action = action, .key = key, .modifiers = modifiers },
		      action != NULL, __func__);
}

ek_key_command *ek_key_command_create_callback(ek_responder *responder, ek_keysym key,
					       ek_modifiers modifiers,
					       ek_key_command_callback callback, void *data)
{
	ek_key_command *command =
		create(responder, (struct shortcut){ .key = key, .modifiers = modifiers },
		       callback != NULL, __func__);

	if (command) {
		command->callback = callback;
		command->data = data;
	}
	return command;
}

void ek_key_command_set_priority(ek_key_command *command, bool priority)
{
	if (eki_expect(ek_key_command, command))
		command->shortcut.priority = priority;
}

void ek_key_command_set_repeats(ek_key_command *command, bool repeats)
{
	if (eki_expect(ek_key_command, command))
		command->shortcut.repeats = repeats;
}

static bool matches(const struct shortcut *shortcut, const ek_press *press, bool priority)
{
	return shortcut->priority == priority &&
	       (shortcut->repeats || !ek_press_is_repeat(press)) &&
	       ek_press_matches(press, shortcut->key, shortcut->modifiers);
}

static bool send(const struct shortcut *shortcut, ek_key_command *sender)
{
	return ek_app_current() &&
	       ek_app_send_action(ek_app_current(),
				  EK_STRUCT(ek_message, .action = shortcut->action,
					    .sender = EK_OBJECT(sender)));
}

/* Commands are found before any is sent, since sending can change the chain. NULL if none. */
static GPtrArray *gather(ek_responder *start, const ek_press *press, bool priority)
{
	GPtrArray *found = NULL;
	struct eki_walk walk;

	eki_walk_begin(&walk, start);
	for (ek_responder *r = start; r; r = eki_walk_next(r)) {
		EKI_TRACE(asked(r));
		for (const GList *link = eki_object_owned(EK_OBJECT(r)); link; link = link->next) {
			ek_key_command *command = ek_cast(ek_key_command, link->data);

			if (!command || (press && !matches(&command->shortcut, press, priority)))
				continue;
			if (!found)
				found = g_ptr_array_new();
			g_ptr_array_add(found, command);
		}
	}
	eki_walk_end(&walk);
	return found;
}

bool eki_key_commands_run(ek_responder *start, const ek_press *press, bool priority)
{
	EKI_TRACE(begin_climb(true));
	g_autoptr(GPtrArray) found = gather(start, press, priority);
	EKI_TRACE(commands(press, found, priority));

	for (unsigned i = 0; found && i < found->len; i++) {
		ek_key_command *command = found->pdata[i];

		if (!eki_alive(command))
			continue;
		if (command->callback)
			command->callback(command, command->data);
		if (command->callback || send(&command->shortcut, command))
			return true;
	}
	for (size_t i = 0; i < G_N_ELEMENTS(built_in); i++) {
		if (matches(&built_in[i], press, priority) && send(&built_in[i], NULL))
			return true;
	}
	return false;
}

const char *eki_key_commands_peek(ek_responder *start, const ek_press *press)
{
	g_autoptr(GPtrArray) found = gather(start, press, false);

	if (found) {
		const ek_action *action = ((ek_key_command *)found->pdata[0])->shortcut.action;

		return action ? action->name : "a callback";
	}
	for (size_t i = 0; i < G_N_ELEMENTS(built_in); i++) {
		if (matches(&built_in[i], press, false))
			return built_in[i].action->name;
	}
	return NULL;
}

bool ek_responder_find_shortcut(ek_responder *responder, const ek_action *action, ek_keysym *key,
				ek_modifiers *modifiers)
{
	const struct shortcut *shortcut = NULL;

	if (!eki_expect(ek_responder, responder) || !action || !key || !modifiers)
		return false;

	ek_dispatch_begin();
	g_autoptr(GPtrArray) found = gather(responder, NULL, false);
	for (unsigned i = 0; found && i < found->len && !shortcut; i++) {
		if (((ek_key_command *)found->pdata[i])->shortcut.action == action)
			shortcut = &((ek_key_command *)found->pdata[i])->shortcut;
	}
	for (size_t i = 0; i < G_N_ELEMENTS(built_in) && !shortcut; i++) {
		if (built_in[i].action == action)
			shortcut = &built_in[i];
	}
	if (shortcut) {
		*key = shortcut->key;
		*modifiers = shortcut->modifiers;
	}
	ek_dispatch_end();
	return shortcut != NULL;
}
