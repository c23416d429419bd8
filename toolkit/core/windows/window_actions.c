#include "core/windows/window_actions.h"
#include "core/app.h"
#include "core/keys/focus.h"

#include <ekiden/actions.h>
#include <ekiden/undo.h>

ek_undo_manager *eki_window_own_undo_manager(ek_responder *self)
{
	ek_window *window = (ek_window *)self;

	if (!eki_alive(window->undo_manager) && eki_alive(window)) {
		eki_release(window->undo_manager);
		window->undo_manager = eki_hold(ek_undo_manager_create(EK_OBJECT(window)));
	}
	return window->undo_manager;
}

static ek_undo_manager *nearest_manager(ek_window *window)
{
	ek_responder *first = eki_focus_first_recipient(window);

	return first ? ek_responder_undo_manager(first) : NULL;
}

/* NULL if that action has nothing to work on. */
static const char *step_name(ek_window *window, const ek_action *action)
{
	ek_undo_manager *manager = nearest_manager(window);

	if (!manager)
		return NULL;
	return action == &ek_action_undo ? ek_undo_manager_undo_name(manager)
					 : ek_undo_manager_redo_name(manager);
}

/* A subclass that implements the action decides for itself. */
static bool is_stock(const ek_responder *self, const ek_action *action)
{
	return (action == &ek_action_undo || action == &ek_action_redo) &&
	       eki_class_handler(self->object.cls, action) ==
		       eki_class_handler(ek_window_class(), action);
}

bool eki_window_can_perform(ek_responder *self, const ek_action *action, ek_object *sender)
{
	if (is_stock(self, action))
		return step_name((ek_window *)self, action) != NULL;
	return ek_object_implements(EK_OBJECT(self), action);
}

void eki_window_validate_command(ek_responder *self, ek_command *command)
{
	ek_window *window = (ek_window *)self;
	const char *name =
		is_stock(self, command->action) ? step_name(window, command->action) : NULL;

	if (!name || !*name || !command->title)
		return;

	char *title = g_strconcat(command->title, " ", name, NULL);
	g_free(window->command_title);
	command->title = window->command_title = title;
}

void eki_window_undo(ek_object *self, ek_object *sender)
{
	ek_undo_manager *manager = nearest_manager((ek_window *)self);

	if (manager)
		ek_undo_manager_undo(manager);
}

void eki_window_redo(ek_object *self, ek_object *sender)
{
	ek_undo_manager *manager = nearest_manager((ek_window *)self);

	if (manager)
		ek_undo_manager_redo(manager);
}

void eki_window_show_menu(ek_object *self, ek_object *sender)
{
	ek_window *window = (ek_window *)self;
	ek_view *view = eki_responder_view(eki_focus_key_recipient(window));

	if (view)
		window->app->services->show_menu(view);
}
