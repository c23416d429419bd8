#include "editor.h"

#include "script.h"

EK_DECLARE_CLASS(editor);

struct editor *edit(ek_view *view)
{
	ek_responder_invalidate_text(view);
	return ek_state(editor, view);
}

static bool describe_text(ek_responder *self, ek_text_state *state)
{
	const struct editor *editor = ek_state(editor, self);
	state->purpose = editor->purpose;
	state->font = editor->font;
	state->multiline = editor->multiline;
	state->text = editor->text->str;
	state->length = editor->text->len;
	state->cursor = editor->cursor;
	state->anchor = editor->anchor;
	state->caret = (ek_rect){ 10 * (double)editor->cursor, 2, 1, 16 };
	return !editor->read_only;
}

static bool insert_text(ek_responder *self, const char *text)
{
	struct editor *editor = edit((ek_view *)self);
	journal_add("insert %s", text);
	g_string_insert(editor->text, (gssize)editor->cursor, text);
	editor->anchor = editor->cursor += strlen(text);
	return true;
}

static void delete_surrounding(ek_responder *self, size_t before, size_t after)
{
	struct editor *editor = edit((ek_view *)self);
	journal_add("delete %zu %zu", before, after);
	editor->anchor = editor->cursor -= before;
	g_string_erase(editor->text, (gssize)editor->cursor, (gssize)(before + after));
}

static void set_preedit(ek_responder *self, const char *text, int cursor_start, int cursor_end)
{
	struct editor *editor = ek_state(editor, self);
	if (*text)
		journal_add("preedit %s %d %d", text, cursor_start, cursor_end);
	else if (editor->composing)
		journal_add("preedit ends");
	editor->composing = *text;
}

static bool always(ek_responder *self)
{
	return true;
}

static void finish(ek_object *self)
{
	g_string_free(ek_state(editor, self)->text, true);
}

EK_DEFINE_CLASS(editor, ek_view, EK_OVERRIDE(object, .finish = finish),
		EK_OVERRIDE(responder, .can_become_first = always, .describe_text = describe_text,
			    .insert_text = insert_text, .delete_surrounding = delete_surrounding,
			    .set_preedit = set_preedit));

ek_view *editor_create(ek_view *parent, const char *text)
{
	ek_view *view = ek_new(editor, parent);
	struct editor *editor = ek_state(editor, view);
	editor->text = g_string_new(text);
	editor->cursor = editor->anchor = editor->text->len;
	ek_view_set_frame(view, (ek_rect){ 20, 30, 100, 20 });
	return view;
}

const char *take_text_requests(const char *interface, const char *pattern)
{
	g_autoptr(GString) sent =
		g_string_new(take_requests(format_line("%s(%s)", interface, pattern)));
	g_string_replace(sent, interface, "", 0);
	g_ptr_array_set_size(server.requests, 0);
	return format_line("%s", sent->str);
}
