#include "alert_view.h"
#include "modal.h"
#include "widgets/state.h"

#include <ekiden/alert.h>
#include <ekiden/log.h>
#include <ekiden/undo.h>
#include <glib.h>

struct choice {
	ek_alert *alert;
	ek_alert_role role;
	ek_alert_callback callback;
	void *data;
};

struct alert {
	char *title, *message;
	GPtrArray *choices;
	ek_undo_manager *undo_manager;
};

static void alert_init(ek_object *self)
{
	struct alert *state = STATE_OF(alert, self);

	state->choices = g_ptr_array_new_with_free_func(g_free);
	state->undo_manager = ek_undo_manager_create(self);
}

static void alert_finish(ek_object *self)
{
	struct alert *state = STATE_OF(alert, self);

	g_free(state->title);
	g_free(state->message);
	g_ptr_array_unref(state->choices);
}

static ek_view *alert_load_view(ek_controller *self)
{
	const struct alert *state = STATE_OF(alert, self);

	return eki_alert_view_create(state->title, state->message);
}

static ek_responder *alert_next(ek_responder *self)
{
	return EK_RESPONDER(ek_view_window(ek_controller_view((ek_controller *)self)));
}

/* An empty one, so that nothing behind the alert is undone. */
static ek_undo_manager *alert_own_undo_manager(ek_responder *self)
{
	return STATE_OF(alert, self)->undo_manager;
}

static void choose(const struct choice *choice)
{
	ek_destroy(EK_OBJECT(choice->alert));
	if (choice->callback)
		choice->callback(choice->alert, choice->data);
}

static void button_chosen(ek_control *button, void *choice)
{
	choose(choice);
}

static const struct choice *find_choice(const GPtrArray *choices, ek_alert_role role)
{
	for (unsigned i = 0; i < choices->len; i++) {
		if (((const struct choice *)choices->pdata[i])->role == role)
			return choices->pdata[i];
	}

	const struct choice *only = choices->len == 1 ? choices->pdata[0] : NULL;
	return only && only->role != EK_ALERT_DESTRUCTIVE ? only : NULL;
}

static bool alert_use_key(ek_responder *self, const ek_press *press)
{
	const GPtrArray *choices = STATE_OF(alert, self)->choices;
	const struct choice *choice = NULL;

	if (ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE))
		choice = find_choice(choices, EK_ALERT_DEFAULT);
	else if (ek_press_matches(press, EK_KEY_ESCAPE, EK_MOD_NONE))
		choice = find_choice(choices, EK_ALERT_CANCEL);
	/* The key that brought the alert up may still be held. */
	if (choice && !ek_press_is_repeat(press))
		choose(choice);
	return choice != NULL;
}

DEFINE_STOCK_CLASS(alert, ek_controller,
	EK_OVERRIDE(object, .init = alert_init, .finish = alert_finish),
	EK_OVERRIDE(responder,
		.next = alert_next,
		.own_undo_manager = alert_own_undo_manager,
		.use_key = alert_use_key),
	EK_OVERRIDE(controller, .load_view = alert_load_view));

ek_alert *ek_alert_create(const char *title, const char *message)
{
	ek_alert *alert = ek_new(ek_alert, NULL);
	struct alert *state = STATE_OF(alert, alert);

	state->title = g_strdup(title);
	state->message = g_strdup(message);
	return alert;
}

void ek_alert_add_button(ek_alert *alert, const char *title, ek_alert_role role,
			 ek_alert_callback callback, void *data)
{
	static const ek_button_style styles[] = {
		[EK_ALERT_PLAIN] = EK_BUTTON_STYLE_PLAIN,
		[EK_ALERT_DEFAULT] = EK_BUTTON_STYLE_PROMINENT,
		[EK_ALERT_CANCEL] = EK_BUTTON_STYLE_PLAIN,
		[EK_ALERT_DESTRUCTIVE] = EK_BUTTON_STYLE_DESTRUCTIVE,
	};
	const struct alert *state = STATE_OF(alert, alert);

	if (!state || !ek_is_alive(EK_OBJECT(alert)))
		return;
	if ((size_t)role >= G_N_ELEMENTS(styles)) {
		ek_log_client_bug(__func__, "%d is no role", (int)role);
		return;
	}

	struct choice *choice = g_new(struct choice, 1);
	*choice = (struct choice){ alert, role, callback, data };
	g_ptr_array_add(state->choices, choice);

	ek_button *button =
		eki_alert_view_add_button(ek_controller_view(EK_CONTROLLER(alert)), title);
	ek_button_set_style(button, styles[role]);
	ek_control_on(EK_CONTROL(button), EK_CONTROL_PRIMARY_ACTION, button_chosen, choice);
}

bool ek_alert_present(ek_alert *alert, ek_window *window)
{
	const struct alert *state = STATE_OF(alert, alert);

	if (!state)
		return false;
	if (!ek_is(ek_window, window) || !ek_is_alive(EK_OBJECT(window))) {
		ek_log_client_bug(__func__, "there is no living window to show it in");
		return false;
	}

	if (state->choices->len == 0)
		ek_alert_add_button(alert, "OK", EK_ALERT_DEFAULT, NULL, NULL);
	return eki_present_on_top(ek_window_root(window), EK_CONTROLLER(alert));
}
