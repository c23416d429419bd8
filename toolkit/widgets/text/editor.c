/* Changing the text and the selection, telling the app, and taking text from input methods. */
#include "editor.h"

#include <ekiden/cursor.h>
#include <math.h>

/* As much on each side of the caret as an input method can be sent. */
enum { SURROUNDINGS = 4000 };

void eki_editor_init(struct editor *editor, ek_view *view, bool multiline)
{
	*editor = (struct editor){
		.view = view,
		.corner = { TEXT_PADDING, TEXT_PADDING },
		.goal_x = NAN,
		.placeholder = ek_text_layout_create(),
	};
	eki_document_init(&editor->document, multiline);
	ek_text_layout_set_wraps(editor->placeholder, multiline);
	eki_editor_touches_init(editor);
	ek_view_set_cursor(view, EK_CURSOR_TEXT);
}

void eki_editor_finish(struct editor *editor)
{
	ek_weak_set(&editor->delegate_owner, NULL);
	ek_text_layout_destroy(editor->placeholder);
	eki_document_finish(&editor->document);
}

struct editor *eki_editor_of(ek_object *view)
{
	return ek_is(ek_text_field, view) ? eki_text_field_editor((ek_text_field *)view, __func__)
					  : eki_text_view_editor((ek_text_view *)view, __func__);
}

bool eki_editor_is_enabled(const struct editor *editor)
{
	ek_control *control = ek_cast(ek_control, editor->view);

	return ek_is_alive(EK_OBJECT(editor->view)) && (!control || ek_control_is_enabled(control));
}

bool eki_editor_is_editable(const struct editor *editor)
{
	return !editor->read_only && eki_editor_is_enabled(editor);
}

static size_t line_break_length(const char *text)
{
	if (*text == '\r')
		return text[1] == '\n' ? 2 : 1;
	if (*text == '\n')
		return 1;
	return *text == *"\u2028" && (!strncmp(text, "\u2028", 3) || !strncmp(text, "\u2029", 3))
		       ? 3
		       : 0;
}

char *eki_editor_clean(const struct editor *editor, const char *text)
{
	char *clean = g_utf8_make_valid(text ? text : "", -1), *to = clean;

	if (editor->document.wraps)
		return clean;
	for (const char *from = clean; *from; to++) {
		const size_t skipped = line_break_length(from);

		*to = (char)(skipped ? ' ' : *from);
		from += MAX(skipped, 1);
	}
	*to = '\0';
	return clean;
}

static const ek_text_delegate *delegate_of(const struct editor *editor)
{
	static const ek_text_delegate none;

	return ek_is_alive(EK_OBJECT(editor->view)) &&
			       (!editor->delegate.owner || editor->delegate_owner.object)
		       ? &editor->delegate
		       : &none;
}

void eki_editor_apply(struct editor *editor, ek_text_range range, const char *text)
{
	eki_editor_drop_preedit(editor);
	eki_document_replace(&editor->document, range, text);
	editor->revision++;
	editor->shows_handles = editor->drag.active = false;
}

void eki_editor_place(struct editor *editor, struct selection selection, enum reveal reveal)
{
	eki_editor_drop_preedit(editor);
	editor->selection = selection;
	editor->goal_x = NAN;
	editor->in_run = false;
	editor->shows_handles &= selection.anchor != selection.caret.offset;
	editor->reveal = MAX(editor->reveal, reveal);
	eki_editor_show_change(editor);
}

static bool has_moved_from(const struct editor *editor, struct selection old)
{
	return editor->selection.anchor != old.anchor ||
	       editor->selection.caret.offset != old.caret.offset;
}

static void tell_selection(const struct editor *editor, struct selection old)
{
	const ek_text_delegate *delegate = delegate_of(editor);

	if (delegate->selection_changed && has_moved_from(editor, old))
		delegate->selection_changed(editor->view, delegate->data);
}

void eki_editor_tell_change(struct editor *editor, struct selection old)
{
	const ek_text_delegate *delegate = delegate_of(editor);

	if (delegate->did_change)
		delegate->did_change(editor->view, delegate->data);
	if (ek_is(ek_control, editor->view) && ek_is_alive(EK_OBJECT(editor->view)))
		ek_control_send((ek_control *)editor->view, EK_CONTROL_EDITING_CHANGED);
	tell_selection(editor, old);
}

void eki_editor_select(struct editor *editor, struct selection selection, enum reveal reveal)
{
	const struct selection old = editor->selection;

	eki_editor_place(editor, selection, reveal);
	if (!editor->drag.active)
		eki_editor_publish_selection(editor);
	tell_selection(editor, old);
}

static bool may_edit(const struct editor *editor, ek_text_range range, const char *text)
{
	const ek_text_delegate *delegate = delegate_of(editor);
	const unsigned revision = editor->revision;

	if (!eki_editor_is_editable(editor) || (!*text && !range_length(range)))
		return false;
	/* The range means nothing any more if the delegate has made a change of its own. */
	return !delegate->should_change ||
	       (delegate->should_change(editor->view, range, text, delegate->data) &&
		editor->revision == revision && eki_editor_is_editable(editor));
}

static void make_edit(struct editor *editor, ek_text_range range, const char *text,
		      enum edit_kind kind, bool selects)
{
	const struct selection old = editor->selection;
	const size_t end = range.start + strlen(text);

	eki_editor_record(editor, range, end - range.start, kind);
	eki_editor_apply(editor, range, text);
	eki_editor_place(editor, selection_of((ek_text_range){ selects ? range.start : end, end }),
			 REVEAL_IN_WINDOW);
	editor->in_run = true;
	eki_editor_tell_change(editor, old);
}

bool eki_editor_edit(struct editor *editor, ek_text_range range, const char *text,
		     enum edit_kind kind)
{
	g_autofree char *clean = eki_editor_clean(editor, text);

	ek_dispatch_begin();
	const bool allowed = may_edit(editor, range, clean);
	if (allowed)
		make_edit(editor, range, clean, kind, false);
	ek_dispatch_end();
	return allowed;
}

static void hide_preedit(struct editor *editor)
{
	eki_document_set_preedit(&editor->document, 0, NULL);
	eki_editor_show_change(editor);
}

void eki_editor_drop_preedit(struct editor *editor)
{
	if (!editor->document.preedit)
		return;
	hide_preedit(editor);
	ek_responder_reset_input_method(EK_RESPONDER(editor->view));
}

bool eki_editor_keep_preedit(struct editor *editor)
{
	g_autofree char *preedit = g_strdup(editor->document.preedit);

	eki_editor_drop_preedit(editor);
	if (preedit)
		eki_editor_edit(editor, selected_range(editor), preedit, EDIT_TYPING);
	return ek_is_alive(EK_OBJECT(editor->view));
}

bool eki_editor_insert_text(ek_responder *self, const char *text)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	if (!eki_editor_is_editable(editor))
		return false;
	if (eki_editor_keep_preedit(editor))
		eki_editor_edit(editor, selected_range(editor), text, EDIT_TYPING);
	return true;
}

bool eki_editor_describe_text(ek_responder *self, ek_text_state *state)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));
	struct text_buffer *buffer = &editor->document.buffer;

	if (!eki_editor_is_editable(editor))
		return false;
	ek_view_layout_if_needed(editor->view);

	const size_t cursor = editor->selection.caret.offset;
	const ek_text_range near = {
		eki_buffer_align(buffer, cursor - MIN(cursor, SURROUNDINGS)),
		eki_buffer_align(buffer, MIN(cursor + SURROUNDINGS, buffer->length)),
	};
	state->purpose = editor->purpose;
	state->multiline = editor->document.wraps;
	state->caret = eki_editor_caret_rect(editor);
	state->font = editor->document.font;
	state->text = eki_buffer_peek(buffer, near);
	state->length = range_length(near);
	state->cursor = cursor - near.start;
	state->anchor = CLAMP(editor->selection.anchor, near.start, near.end) - near.start;
	return true;
}

void eki_editor_set_preedit(ek_responder *self, const char *text, int start, int end)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));
	g_autofree char *clean = eki_editor_clean(editor, text);

	if (editor->document.preedit)
		hide_preedit(editor);
	if (!*clean)
		return;
	eki_editor_edit(editor, selected_range(editor), "", EDIT_TYPING);
	if (!eki_editor_is_editable(editor) || !ek_responder_is_first(self))
		return;

	const bool has_cursor =
		start >= 0 && start <= end && (size_t)end <= strlen(clean) && !strcmp(clean, text);
	editor->preedit_start = has_cursor ? start : -1;
	editor->preedit_end = has_cursor ? end : -1;
	editor->selection.caret.trailing = false;
	editor->reveal = REVEAL_IN_WINDOW;
	eki_document_set_preedit(&editor->document, editor->selection.caret.offset, clean);
	eki_editor_show_change(editor);
}

void eki_editor_delete_surrounding(ek_responder *self, size_t before, size_t after)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));
	struct text_buffer *buffer = &editor->document.buffer;
	const ek_text_range kept = selected_range(editor);
	const ek_text_range range = {
		eki_buffer_align(buffer, kept.start - MIN(before, kept.start)),
		eki_buffer_align(buffer, kept.end + MIN(after, buffer->length - kept.end)),
	};
	g_autofree char *text = eki_buffer_copy(buffer, kept);

	if (may_edit(editor, range, text))
		make_edit(editor, range, text, EDIT_TYPING, true);
}
