/* What the program can ask of either editor. None of it calls the delegate. */
#include "editor.h"

static bool is_live(const struct editor *editor)
{
	return editor && ek_is_alive(EK_OBJECT(editor->view));
}

static bool check_offset(const struct editor *editor, size_t *offset, const char *call)
{
	*offset = MIN(*offset, editor->document.buffer.length);
	if (eki_buffer_align(&editor->document.buffer, *offset) == *offset)
		return true;
	ek_log_client_bug(call, "byte %zu is inside a character", *offset);
	return false;
}

static bool check_range(const struct editor *editor, ek_text_range *range, const char *call)
{
	return is_live(editor) && check_offset(editor, &range->start, call) &&
	       check_offset(editor, &range->end, call);
}

const char *eki_editor_text(struct editor *editor)
{
	return editor ? eki_buffer_string(&editor->document.buffer) : "";
}

void eki_editor_set_text(struct editor *editor, const char *text)
{
	if (!is_live(editor))
		return;

	g_autofree char *clean = eki_editor_clean(editor, text);
	const size_t caret = editor->document.wraps ? 0 : strlen(clean);
	if (strcmp(clean, eki_editor_text(editor)) == 0)
		return;
	eki_editor_forget_history(editor);
	eki_editor_apply(editor, (ek_text_range){ 0, editor->document.buffer.length }, clean);
	eki_editor_place(editor, selection_of((ek_text_range){ caret, caret }), REVEAL_IN_EDITOR);
}

static size_t follow_edit(size_t offset, ek_text_range range, size_t length)
{
	if (offset >= range.end)
		return offset - range_length(range) + length;
	return offset > range.start ? range.start + length : offset;
}

void eki_editor_replace(struct editor *editor, const char *text, ek_text_range range,
			const char *call)
{
	if (!check_range(editor, &range, call))
		return;
	range = ordered_range(range.start, range.end);

	g_autofree char *clean = eki_editor_clean(editor, text);
	const size_t length = strlen(clean);
	const ek_text_range moved = { follow_edit(editor->selection.anchor, range, length),
				      follow_edit(editor->selection.caret.offset, range, length) };
	if (!length && !range_length(range))
		return;
	eki_editor_record(editor, range, length, EDIT_REPLACE);
	eki_editor_apply(editor, range, clean);
	eki_editor_place(editor, selection_of(moved), REVEAL_NOTHING);
}

ek_text_range eki_editor_selection(const struct editor *editor)
{
	return editor ? selected_range(editor) : (ek_text_range){ 0, 0 };
}

void eki_editor_set_selection(struct editor *editor, ek_text_range range, const char *call)
{
	if (check_range(editor, &range, call))
		eki_editor_place(editor, selection_of(range), REVEAL_IN_EDITOR);
}

ek_rect eki_editor_caret(struct editor *editor, size_t offset, const char *call)
{
	ek_rect rect = { 0 };

	if (!is_live(editor))
		return rect;
	ek_dispatch_begin();
	ek_view_layout_if_needed(editor->view);
	if (check_offset(editor, &offset, call))
		rect = eki_editor_rect_of(editor, (struct caret){ offset, false });
	ek_dispatch_end();
	return rect;
}

void eki_editor_set_placeholder(struct editor *editor, const char *placeholder)
{
	if (editor && ek_text_layout_set_text(editor->placeholder, placeholder))
		ek_view_set_needs_display(editor->view);
}

static void restyle(struct editor *editor)
{
	eki_document_restyle(&editor->document);
	eki_editor_show_change(editor);
	ek_view_set_needs_display(editor->view);
}

void eki_editor_set_font(struct editor *editor, ek_font font)
{
	if (!editor || editor->document.font == font)
		return;
	/* The placeholder refuses a font that there is not. */
	ek_text_layout_set_font(editor->placeholder, font);
	editor->document.font = ek_text_layout_font(editor->placeholder);
	ek_view_invalidate_size(editor->view);
	restyle(editor);
}

void eki_editor_set_caret_blinks(struct editor *editor, bool blinks)
{
	if (!editor)
		return;
	editor->steady_caret = !blinks;
	eki_editor_show_change(editor);
}

void eki_editor_set_read_only(struct editor *editor, bool read_only)
{
	if (!editor || editor->read_only == read_only)
		return;
	eki_editor_drop_preedit(editor);
	editor->read_only = read_only;
	eki_editor_show_change(editor);
	ek_view_set_needs_display(editor->view);
}

void eki_editor_update_mask(struct editor *editor)
{
	const bool masked = is_secret(editor->purpose) && !editor->shows_password;

	if (editor->document.masked == masked)
		return;
	editor->document.masked = masked;
	editor->reveal = MAX(editor->reveal, REVEAL_IN_EDITOR);
	restyle(editor);
}

void eki_editor_set_purpose(struct editor *editor, ek_text_purpose purpose, const char *call)
{
	if (!editor || editor->purpose == purpose)
		return;
	if (purpose > EK_PURPOSE_PIN || (is_secret(purpose) && editor->document.wraps)) {
		ek_log_client_bug(call, "%s cannot have purpose %d",
				  ek_object_name(EK_OBJECT(editor->view)), purpose);
		return;
	}
	editor->purpose = purpose;
	if (is_secret(purpose))
		eki_editor_forget_history(editor);
	eki_editor_update_mask(editor);
	ek_responder_invalidate_text(EK_RESPONDER(editor->view));
}

void eki_editor_set_delegate(struct editor *editor, const ek_text_delegate *delegate,
			     const char *call)
{
	ek_text_delegate copy = { 0 };

	if (!editor || (delegate && !ek_struct_read(&copy, sizeof copy, delegate, call)))
		return;
	editor->delegate = copy;
	ek_weak_set(&editor->delegate_owner, copy.owner);
}
