/* Sending actions, and finding who would take one. */
#include "core/app.h"
#include "core/keys/focus.h"
#include "core/trace/trace.h"
#include "core/windows/popup.h"

static ek_responder *find_target(ek_app *app, ek_responder *start, const ek_action *action,
				 ek_object *sender)
{
	if (!start) {
		ek_window *key = ek_app_key_window(app);

		if (key && eki_window_key_taker(key)->first_responder)
			key = eki_window_key_taker(key);
		start = key ? eki_focus_first_recipient(key) : EK_RESPONDER(app);
	}
	return start ? ek_responder_target_for_action(start, action, sender) : NULL;
}

bool eki_app_perform(ek_app *self, const ek_message *message)
{
	ek_message m;

	if (!ek_struct_read(&m, sizeof m, message, "ek_app_send_action") || !m.action)
		return false;

	EKI_TRACE(begin_climb(true));
	ek_object *target =
		m.target ? m.target : EK_OBJECT(find_target(self, m.start, m.action, m.sender));
	EKI_TRACE(action(&m, eki_alive(target) ? target : NULL));
	if (!eki_alive(target))
		return false;

	ek_action_handler handler = eki_class_handler(target->cls, m.action);
	if (!handler) {
		ek_log_client_bug("ek_app_send_action", "%s is the target of %s, which it lacks",
				  eki_name(target), m.action->name);
		return false;
	}
	handler(target, m.sender);
	return true;
}

bool ek_app_send_action(ek_app *app, const ek_message *message)
{
	ek_message m;

	if (!eki_expect(ek_app, app) || !ek_struct_read(&m, sizeof m, message, __func__))
		return false;
	if (!m.action) {
		ek_log_client_bug(__func__, "the action is NULL");
		return false;
	}

	ek_dispatch_begin();
	const bool taken = eki_alive(app) && eki_app_methods(app)->send_action(app, &m);
	ek_dispatch_end();
	return taken;
}

bool ek_app_validate_command(ek_app *app, ek_command *command, ek_object *sender)
{
	ek_command copy;

	if (!eki_expect(ek_app, app) || !ek_struct_read(&copy, sizeof copy, command, __func__))
		return false;

	ek_dispatch_begin();
	ek_responder *target = find_target(app, NULL, copy.action, sender);
	if (target) {
		eki_responder_methods(target)->validate_command(target, &copy);
		copy.size = command->size;
		memcpy(command, &copy, MIN(sizeof copy, copy.size));
	}
	ek_dispatch_end();
	return target != NULL;
}
