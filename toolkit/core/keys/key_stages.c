#include "core/keys/key_stages.h"
#include "core/input/forward.h"
#include "core/keys/focus.h"
#include "core/keys/key_command.h"
#include "core/trace/trace.h"

static bool run_commands(ek_window *window, const ek_press *press, bool priority)
{
	ek_responder *start = eki_focus_key_recipient(window);

	return start && eki_key_commands_run(start, press, priority);
}

static bool offer_as_text(ek_window *window, const ek_press *press, ek_responder **taker)
{
	ek_responder *editor = ek_window_first_responder(window);
	const char *text = ek_press_characters(press);

	if (!editor || eki_focus_key_recipient(window) != editor)
		return false;
	*taker = editor;
	if (eki_responder_methods(editor)->edit_key(editor, press))
		return true;
	return *text && eki_alive(editor) &&
	       eki_responder_methods(editor)->insert_text(editor, text);
}

static bool offer_to_widgets(ek_window *window, const ek_press *press, ek_responder **taker)
{
	ek_responder *widget = eki_focus_key_recipient(window);
	struct eki_walk walk;

	eki_walk_begin(&walk, widget);
	while (widget && !eki_responder_methods(widget)->use_key(widget, press))
		widget = eki_walk_next(widget);
	if (widget && eki_alive(window))
		eki_focus_show(window, true);
	eki_walk_end(&walk);
	*taker = widget;
	return widget != NULL;
}

static bool move_focus(ek_window *window, const ek_press *press, ek_responder **taker)
{
	static const struct {
		ek_keysym key;
		ek_modifiers modifiers;
	} keys[] = {
		[EK_FOCUS_NEXT] = { EK_KEY_TAB, EK_MOD_NONE },
		[EK_FOCUS_PREVIOUS] = { EK_KEY_TAB, EK_MOD_SHIFT },
		[EK_FOCUS_UP] = { EK_KEY_UP, EK_MOD_NONE },
		[EK_FOCUS_RIGHT] = { EK_KEY_RIGHT, EK_MOD_NONE },
		[EK_FOCUS_DOWN] = { EK_KEY_DOWN, EK_MOD_NONE },
		[EK_FOCUS_LEFT] = { EK_KEY_LEFT, EK_MOD_NONE },
	};

	for (ek_focus_move move = 0; move < G_N_ELEMENTS(keys); move++) {
		if (ek_press_matches(press, keys[move].key, keys[move].modifiers))
			return ek_window_move_focus(window, move);
	}
	/* The way out of a view that takes Tab for itself. */
	if (ek_press_matches(press, EK_KEY_TAB, EK_MOD_CTRL))
		return ek_window_move_focus(window, EK_FOCUS_NEXT);
	return false;
}

static bool run_priority_commands(ek_window *window, const ek_press *press, ek_responder **taker)
{
	return run_commands(window, press, true);
}

static bool run_ordinary_commands(ek_window *window, const ek_press *press, ek_responder **taker)
{
	return run_commands(window, press, false);
}

static void run_stages(ek_responder *first, const ek_event *event)
{
	/* A stage that takes the key names the responder that did, if one did. */
	static const struct {
		const char *name;
		bool (*run)(ek_window *window, const ek_press *press, ek_responder **taker);
	} stages[] = {
		{ "priority key commands", run_priority_commands },
		{ "presses_began", NULL },
		{ "text input", offer_as_text },
		{ "widget keys", offer_to_widgets },
		{ "focus movement", move_focus },
		{ "key commands", run_ordinary_commands },
	};
	const struct eki_contact *contact = event->contacts.items[0];
	const GPtrArray *receivers = contact->receivers;

	for (size_t i = 0; i < G_N_ELEMENTS(stages) && eki_alive(event->window); i++) {
		ek_responder *taker = NULL;

		if (!stages[i].run && event->phase == EK_PHASE_BEGAN)
			eki_forward_start(first, event);
		if (!stages[i].run && receivers->len)
			taker = receivers->pdata[receivers->len - 1];
		if (stages[i].run ? stages[i].run(event->window, ek_event_press(event), &taker)
				  : !contact->unconsumed) {
			EKI_TRACE(key(event, stages[i].name, EK_OBJECT(taker),
				      i == 0 || i == G_N_ELEMENTS(stages) - 1));
			return;
		}
	}
	EKI_TRACE(key(event, NULL, NULL, false));
}

void eki_key_run_stages(ek_responder *first, const ek_event *event)
{
	struct eki_walk all_stages;

	eki_walk_begin(&all_stages, NULL);
	run_stages(first, event);
	eki_walk_end(&all_stages);
}
