/* An editor's undo steps. */
#include "editor.h"

static const char *const names[] = {
	[EDIT_TYPING] = "Typing", [EDIT_DELETE] = "Delete",   [EDIT_CUT] = "Cut",
	[EDIT_PASTE] = "Paste",	  [EDIT_REPLACE] = "Replace",
};

/* Undoing it puts `removed` back in place of `inserted`. */
struct change {
	enum edit_kind kind;
	unsigned history;
	ek_text_range inserted;
	GString *removed;
	struct selection selection;
};

static void revert(ek_object *view, void *data);

static void free_change(void *data)
{
	struct change *change = data;

	g_string_free(change->removed, true);
	g_free(change);
}

static ek_undo_manager *manager_of(struct editor *editor)
{
	if (!editor->undo)
		editor->undo = ek_undo_manager_create(EK_OBJECT(editor->view));
	return editor->undo;
}

static void add_change(struct editor *editor, ek_text_range range, size_t length,
		       enum edit_kind kind)
{
	struct change *change = g_new(struct change, 1);

	*change = (struct change){
		.kind = kind,
		.history = editor->history,
		.inserted = { range.start, range.start + length },
		.removed = g_string_new_len(eki_buffer_peek(&editor->document.buffer, range),
					    (gssize)range_length(range)),
		.selection = editor->selection,
	};
	ek_undo_manager_record(manager_of(editor),
			       EK_STRUCT(ek_undo_step, .name = names[kind],
					 .target = EK_OBJECT(editor->view), .revert = revert,
					 .data = change, .free_data = free_change));
}

static void revert(ek_object *view, void *data)
{
	struct editor *editor = eki_editor_of(view);
	const struct change *change = data;
	const struct selection old = editor->selection;

	if (change->history != editor->history)
		return;
	add_change(editor, change->inserted, change->removed->len, change->kind);
	eki_editor_apply(editor, change->inserted, change->removed->str);
	eki_editor_place(editor, change->selection, REVEAL_IN_WINDOW);
	editor->reverting = true;
	eki_editor_tell_change(editor, old);
	editor->reverting = false;
}

/* An edit that touches what the change inserted can become a part of that change. */
static bool merge(struct editor *editor, struct change *change, ek_text_range range, size_t length)
{
	const ek_text_range old = change->inserted;

	if (range.start > old.end || range.end < old.start)
		return false;

	const ek_text_range before = { MIN(range.start, old.start), old.start };
	const ek_text_range after = { old.end, MAX(range.end, old.end) };
	g_string_prepend_len(change->removed, eki_buffer_peek(&editor->document.buffer, before),
			     (gssize)range_length(before));
	g_string_append_len(change->removed, eki_buffer_peek(&editor->document.buffer, after),
			    (gssize)range_length(after));
	change->inserted =
		(ek_text_range){ before.start, after.end - range_length(range) + length };
	return true;
}

void eki_editor_record(struct editor *editor, ek_text_range range, size_t length,
		       enum edit_kind kind)
{
	/* If the app answers an undo with an edit, the older steps no longer fit the text. */
	if (editor->reverting || is_secret(editor->purpose)) {
		eki_editor_forget_history(editor);
		return;
	}

	struct change *newest = ek_undo_manager_newest(manager_of(editor), revert);
	const bool continues = newest && editor->in_run && newest->kind == kind &&
			       (kind == EDIT_TYPING || kind == EDIT_DELETE);
	if (!continues || !merge(editor, newest, range, length))
		add_change(editor, range, length, kind);
}

void eki_editor_forget_history(struct editor *editor)
{
	editor->history++;
	if (ek_is_alive(EK_OBJECT(editor->undo)))
		ek_undo_manager_clear(editor->undo);
}

ek_undo_manager *eki_editor_own_undo_manager(ek_responder *self)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	return eki_editor_is_editable(editor) ? manager_of(editor) : NULL;
}
