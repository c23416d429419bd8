#include "core/keys/text_input.h"
#include "base/geometry.h"
#include "core/app.h"
#include "core/keys/focus.h"
#include "core/windows/popup.h"

#include <ekiden/text_input.h>

static bool is_secret(ek_text_purpose purpose)
{
	return purpose == EK_PURPOSE_PASSWORD || purpose == EK_PURPOSE_PIN;
}

static bool starts_character(const char *text, size_t length, size_t offset)
{
	return offset == length || (offset < length && (text[offset] & 0xc0) != 0x80);
}

/* The window's first responder, if it edits text. */
static ek_responder *describe(ek_window *window, ek_text_state *state)
{
	ek_responder *editor = eki_alive(window) ? ek_window_first_responder(window) : NULL;

	*state = (ek_text_state){ .size = sizeof *state };
	if (!editor || !eki_responder_methods(editor)->describe_text(editor, state) ||
	    !eki_alive(editor))
		return NULL;
	if (state->purpose > EK_PURPOSE_PIN || !eki_rect_is_valid(state->caret)) {
		ek_log_client_bug("describe_text", "%s has an unknown purpose or an invalid caret",
				  eki_name(editor));
		*state = (ek_text_state){ .purpose = MIN(state->purpose, EK_PURPOSE_PIN) };
	}
	if (state->text && (!starts_character(state->text, state->length, state->cursor) ||
			    !starts_character(state->text, state->length, state->anchor))) {
		ek_log_client_bug("describe_text", "%s has its selection outside its characters",
				  eki_name(editor));
		state->text = NULL;
	}
	return editor;
}

bool eki_window_edits_secret(ek_window *window)
{
	ek_text_state state;

	ek_dispatch_begin();
	const bool secret = describe(window, &state) && is_secret(state.purpose);
	ek_dispatch_end();
	return secret;
}

/* Keeps as much around the cursor as the protocols can carry. */
static void cut_surroundings(struct eki_text_report *report, const ek_text_state *state)
{
	const size_t room = sizeof report->text - 1;
	const size_t low = MIN(state->cursor, state->anchor),
		     high = MAX(state->cursor, state->anchor);
	const size_t middle = high - low <= room - 8 ? low + (high - low) / 2 : state->cursor;
	size_t end = MIN(state->length, MAX(middle + room / 2, room));
	size_t start = end - MIN(end, room);

	while (!starts_character(state->text, state->length, start))
		start++;
	while (!starts_character(state->text, state->length, end))
		end--;
	if (!g_utf8_validate_len(state->text + start, end - start, NULL))
		return;
	memcpy(report->text, state->text + start, end - start);
	report->has_text = true;
	report->cursor = (int)(CLAMP(state->cursor, start, end) - start);
	report->anchor = (int)(CLAMP(state->anchor, start, end) - start);
}

/* A popup's own editor, if it has one; a menu leaves the input method with the parent's. */
static ek_window *editing_window(ek_app *app)
{
	ek_window *key = ek_app_key_window(app);
	ek_window *taker = key ? eki_window_key_taker(key) : NULL;

	return taker && taker->first_responder ? taker : key;
}

static bool has_new_editor(const struct eki_text_input *input, const ek_window *window)
{
	return input->window != (window ? window->id : 0) ||
	       (window && input->first_responder_changes != window->first_responder_changes);
}

static eki_box caret_in_window(ek_responder *editor, ek_rect caret)
{
	const ek_rect rect = ek_view_convert_rect(eki_responder_view(editor), NULL, caret);

	return (eki_box){ eki_snap(rect.x), eki_snap(rect.y), eki_snap(rect.x + rect.width),
			  eki_snap(rect.y + rect.height) };
}

bool eki_text_input_is_due(ek_app *app)
{
	return app->backend->ops->text_input_set &&
	       (app->text_input.is_stale || has_new_editor(&app->text_input, editing_window(app)));
}

/* The input method says no more to an editor whose window has lost the keys. */
static void end_abandoned_preedit(ek_app *app)
{
	struct eki_text_input *input = &app->text_input;
	ek_window *old = eki_app_find_window(app, input->window);

	if (!input->shows_preedit || !has_new_editor(input, editing_window(app)))
		return;
	input->shows_preedit = false;
	if (old && old->first_responder && !has_new_editor(input, old)) {
		ek_responder *editor = ek_window_first_responder(old);

		eki_responder_methods(editor)->set_preedit(editor, "", -1, -1);
	}
}

static void report_editor(ek_app *app)
{
	struct eki_text_input *input = &app->text_input;
	ek_text_state state;

	ek_window *window = editing_window(app);
	input->session += has_new_editor(input, window);
	input->window = window ? window->id : 0;
	input->first_responder_changes = window ? window->first_responder_changes : 0;

	ek_responder *editor = describe(window, &state);
	struct eki_text_report report = { .session = input->session };
	if (editor) {
		report.window = input->window;
		report.purpose = state.purpose;
		report.multiline = state.multiline;
		report.caret = caret_in_window(editor, state.caret);
		report.edited_by_method = input->edited_by_method;
		report.wants_keyboard = input->wants_keyboard;
		if (state.text && !is_secret(state.purpose))
			cut_surroundings(&report, &state);
	}
	input->is_stale = input->edited_by_method = input->wants_keyboard = false;
	if (eki_alive(app))
		app->backend->ops->text_input_set(app->backend, &report);
	/* The first frame must not wait for this, and settles the scale. */
	if (eki_alive(editor) && window->mapped &&
	    !app->services->prepare_typing(state.font, window->scale))
		ek_log_client_bug("describe_text", "%s has an unknown font", eki_name(editor));
}

void eki_text_input_update(ek_app *app)
{
	if (!eki_text_input_is_due(app))
		return;

	ek_dispatch_begin();
	end_abandoned_preedit(app);
	if (eki_alive(app))
		report_editor(app);
	ek_dispatch_end();
}

/* Offsets from outside are checked: a range that is cut short or splits a character is refused. */
static bool can_delete(const ek_text_state *state, size_t before, size_t after)
{
	const size_t low = MIN(state->cursor, state->anchor),
		     high = MAX(state->cursor, state->anchor);

	return state->text && before <= low &&
	       starts_character(state->text, state->length, low - before) &&
	       starts_character(state->text, state->length, high + after);
}

static bool is_still_first(ek_responder *editor)
{
	return eki_alive(editor) && ek_responder_is_first(editor);
}

static void show_preedit(ek_responder *editor, const ek_input *input)
{
	const char *text = input->text.preedit;
	const int start = input->text.cursor_start, end = input->text.cursor_end;
	g_autofree char *valid = g_utf8_make_valid(text, -1);
	const bool has_cursor = start >= 0 && end >= start && strcmp(valid, text) == 0 &&
				starts_character(text, strlen(text), (size_t)start) &&
				starts_character(text, strlen(text), (size_t)end);

	eki_responder_methods(editor)->set_preedit(editor, valid, has_cursor ? start : -1,
						   has_cursor ? end : -1);
}

void eki_text_input_apply(ek_window *window, const ek_input *input)
{
	struct eki_text_input *told = &window->app->text_input;
	ek_text_state state;

	/* The input method has yet to hear of this editor, so the edit was meant for the last. */
	if (told->window == window->id && has_new_editor(told, window))
		return;

	ek_responder *editor = describe(window, &state);
	if (!editor)
		return;

	const ek_responder_methods *methods = eki_responder_methods(editor);
	const size_t before = input->text.delete_before, after = input->text.delete_after;

	told->is_stale = told->edited_by_method = true;
	told->shows_preedit = input->text.preedit && *input->text.preedit;
	methods->set_preedit(editor, "", -1, -1);
	if ((before || after) && describe(window, &state) == editor &&
	    can_delete(&state, before, after))
		methods->delete_surrounding(editor, before, after);
	if (input->text.commit && *input->text.commit && is_still_first(editor)) {
		g_autofree char *valid = g_utf8_make_valid(input->text.commit, -1);

		methods->insert_text(editor, valid);
	}
	if (input->text.preedit && *input->text.preedit && is_still_first(editor))
		show_preedit(editor, input);
}

static struct eki_text_input *input_of(ek_responder *responder, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(responder), ek_responder_class(), call) ||
	    !ek_responder_is_first(responder) || !ek_app_current())
		return NULL;
	ek_app_current()->text_input.is_stale = true;
	return &ek_app_current()->text_input;
}

void ek_responder_invalidate_text(ek_responder *responder)
{
	input_of(responder, __func__);
}

void ek_responder_reset_input_method(ek_responder *responder)
{
	struct eki_text_input *input = input_of(responder, __func__);

	if (input)
		input->session++;
}

void ek_responder_show_keyboard(ek_responder *responder)
{
	struct eki_text_input *input = input_of(responder, __func__);

	if (input)
		input->wants_keyboard = true;
}
