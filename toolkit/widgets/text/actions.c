/* The standard edit actions, the clipboards and the edit menu. */
#include "editor.h"

/* A longer selection is offered only once it has stood for a moment, as that takes a copy. */
enum { LONGEST_PUBLISHED_AT_ONCE = 64 * 1024 };
#define PUBLISH_DELAY 0.2

static bool can_copy(const struct editor *editor)
{
	return range_length(selected_range(editor)) && !is_secret(editor->purpose);
}

static void copy_to(struct editor *editor, ek_clipboard clipboard)
{
	if (!can_copy(editor))
		return;

	g_autofree char *text = eki_buffer_copy(&editor->document.buffer, selected_range(editor));
	ek_clipboard_set_text(clipboard, text);
}

static void publish_late(ek_timer *timer, void *editor)
{
	copy_to(editor, EK_PRIMARY_SELECTION);
}

void eki_editor_publish_selection(struct editor *editor)
{
	if (range_length(selected_range(editor)) <= LONGEST_PUBLISHED_AT_ONCE) {
		copy_to(editor, EK_PRIMARY_SELECTION);
		return;
	}
	if (!editor->publish)
		editor->publish = ek_timer_create(EK_OBJECT(editor->view), publish_late, editor);
	ek_timer_start(editor->publish, PUBLISH_DELAY);
}

static void take_pasted(ek_object *view, const char *text, void *data)
{
	struct editor *editor = eki_editor_of(view);

	if (text && *text && eki_editor_keep_preedit(editor))
		eki_editor_edit(editor, selected_range(editor), text, EDIT_PASTE);
}

void eki_editor_paste_from(struct editor *editor, ek_clipboard clipboard)
{
	if (eki_editor_is_editable(editor))
		ek_clipboard_read_text(clipboard, EK_OBJECT(editor->view), take_pasted, NULL);
}

void eki_editor_cut(ek_object *self, ek_object *sender)
{
	struct editor *editor = eki_editor_of(self);

	if (!can_copy(editor))
		return;

	g_autofree char *text = eki_buffer_copy(&editor->document.buffer, selected_range(editor));
	if (eki_editor_edit(editor, selected_range(editor), "", EDIT_CUT) && ek_app_current())
		ek_clipboard_set_text(EK_CLIPBOARD, text);
}

void eki_editor_copy(ek_object *self, ek_object *sender)
{
	copy_to(eki_editor_of(self), EK_CLIPBOARD);
}

void eki_editor_paste(ek_object *self, ek_object *sender)
{
	eki_editor_paste_from(eki_editor_of(self), EK_CLIPBOARD);
}

void eki_editor_delete(ek_object *self, ek_object *sender)
{
	struct editor *editor = eki_editor_of(self);

	eki_editor_edit(editor, selected_range(editor), "", EDIT_DELETE);
}

void eki_editor_select_word(ek_object *self, ek_object *sender)
{
	struct editor *editor = eki_editor_of(self);

	if (eki_editor_keep_preedit(editor))
		eki_editor_select(
			editor,
			selection_of(eki_document_range_at(&editor->document,
							   editor->selection.caret, EK_TEXT_WORD)),
			REVEAL_IN_EDITOR);
}

void eki_editor_select_all(ek_object *self, ek_object *sender)
{
	struct editor *editor = eki_editor_of(self);

	if (eki_editor_keep_preedit(editor))
		eki_editor_select(
			editor, selection_of((ek_text_range){ 0, editor->document.buffer.length }),
			REVEAL_NOTHING);
}

bool eki_editor_can_perform_action(ek_responder *self, const ek_action *action, ek_object *sender)
{
	const struct editor *editor = eki_editor_of(EK_OBJECT(self));
	const bool editable = eki_editor_is_editable(editor);

	if (action == &ek_action_cut)
		return editable && can_copy(editor);
	if (action == &ek_action_copy)
		return can_copy(editor);
	if (action == &ek_action_paste)
		return editable && ek_clipboard_has_text(EK_CLIPBOARD);
	if (action == &ek_action_delete)
		return editable && range_length(selected_range(editor));
	if (action == &ek_action_select || action == &ek_action_select_all)
		return editor->document.buffer.length || editor->document.preedit;
	return ek_object_implements(EK_OBJECT(self), action);
}

void eki_editor_build_menu(ek_responder *self, ek_menu *menu)
{
	ek_menu_add_action(menu, "Undo", &ek_action_undo);
	ek_menu_add_action(menu, "Redo", &ek_action_redo);
	ek_menu_add_separator(menu);
	ek_menu_add_action(menu, "Cut", &ek_action_cut);
	ek_menu_add_action(menu, "Copy", &ek_action_copy);
	ek_menu_add_action(menu, "Paste", &ek_action_paste);
	ek_menu_add_action(menu, "Delete", &ek_action_delete);
	ek_menu_add_separator(menu);
	ek_menu_add_action(menu, "Select All", &ek_action_select_all);
}
