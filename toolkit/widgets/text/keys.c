/* The keys that move the caret and delete. */
#include "editor.h"

#include <math.h>

/* The first four are in the order of the text, and the next two on the screen. */
enum reach { GRAPHEME, WORD, LINE_END, TEXT_END, STEP, WORD_STEP, LINE, PAGE };

struct binding {
	ek_keysym key;
	ek_modifiers modifiers;
	enum reach reach;
	bool forward;
};

/* With Shift, each extends the selection. */
static const struct binding moves[] = {
	{ EK_KEY_LEFT, EK_MOD_NONE, STEP, false },
	{ EK_KEY_RIGHT, EK_MOD_NONE, STEP, true },
	{ EK_KEY_LEFT, EK_MOD_CTRL, WORD_STEP, false },
	{ EK_KEY_RIGHT, EK_MOD_CTRL, WORD_STEP, true },
	{ EK_KEY_HOME, EK_MOD_NONE, LINE_END, false },
	{ EK_KEY_END, EK_MOD_NONE, LINE_END, true },
	{ EK_KEY_HOME, EK_MOD_CTRL, TEXT_END, false },
	{ EK_KEY_END, EK_MOD_CTRL, TEXT_END, true },
	{ EK_KEY_UP, EK_MOD_NONE, LINE, false },
	{ EK_KEY_DOWN, EK_MOD_NONE, LINE, true },
	{ EK_KEY_PAGE_UP, EK_MOD_NONE, PAGE, false },
	{ EK_KEY_PAGE_DOWN, EK_MOD_NONE, PAGE, true },
};

static const struct binding deletions[] = {
	{ EK_KEY_BACKSPACE, EK_MOD_NONE, GRAPHEME, false },
	{ EK_KEY_BACKSPACE, EK_MOD_SHIFT, GRAPHEME, false },
	{ EK_KEY_DELETE, EK_MOD_NONE, GRAPHEME, true },
	{ EK_KEY_BACKSPACE, EK_MOD_CTRL, WORD, false },
	{ EK_KEY_DELETE, EK_MOD_CTRL, WORD, true },
	{ EK_KEY_BACKSPACE, EK_MOD_CTRL | EK_MOD_SHIFT, LINE_END, false },
	{ EK_KEY_DELETE, EK_MOD_CTRL | EK_MOD_SHIFT, LINE_END, true },
};

static double page_height(const struct editor *editor)
{
	const double height = ek_view_bounds(editor->view).height;

	return fmax(height - EK_WHEEL_STEP, height / 2);
}

static struct caret vertical_goal(struct editor *editor, struct caret from,
				  const struct binding *binding)
{
	struct document *document = &editor->document;
	const ek_rect rect = eki_document_caret_rect(document, from, 0);
	const double distance = binding->reach == PAGE ? page_height(editor) : 0;
	const ek_text_range line = eki_document_range_at(document, from, EK_TEXT_LINE);
	const size_t end = binding->forward ? document->buffer.length : 0;

	if (isnan(editor->goal_x))
		editor->goal_x = rect.x;
	if ((binding->forward ? line.end : line.start) == end)
		return (struct caret){ end, false };

	/* A caret can be shorter than its line, so the next line may be some way off. */
	for (int tries = 1;; tries++) {
		const double reach = distance + tries * (rect.height / 2 + 1);
		const double y = rect.y + rect.height / 2 + (binding->forward ? reach : -reach);

		if (y < document->origin || y >= document->origin + document->extent)
			return (struct caret){ end, false };

		const struct caret to =
			eki_document_caret_at(document, (ek_point){ editor->goal_x, y });
		if (eki_document_range_at(document, to, EK_TEXT_LINE).start != line.start)
			return to;
	}
}

/* Whether the key leads towards the end of the text. */
static bool leads_on(struct editor *editor, const struct binding *binding)
{
	const bool sideways = binding->reach == STEP || binding->reach == WORD_STEP;

	return binding->forward !=
	       (sideways &&
		eki_document_is_right_to_left(&editor->document, editor->selection.caret.offset));
}

static struct caret goal_of(struct editor *editor, const struct binding *binding)
{
	struct document *document = &editor->document;
	const struct caret from = editor->selection.caret;
	const bool forward = leads_on(editor, binding);
	ek_text_range line;

	switch (binding->reach) {
	case GRAPHEME:
		return (struct caret){
			eki_document_skip(document, from.offset, EK_TEXT_GRAPHEME, forward), false
		};
	case WORD:
	case WORD_STEP:
		return (struct caret){
			eki_document_skip(document, from.offset, EK_TEXT_WORD, forward), false
		};
	case STEP:
		return (struct caret){ eki_document_step(document, from.offset,
							 binding->forward ? EK_EDGE_RIGHT
									  : EK_EDGE_LEFT),
				       false };
	case LINE_END:
		line = eki_document_range_at(document, from, EK_TEXT_LINE);
		return (struct caret){ forward ? line.end : line.start,
				       forward && range_length(line) };
	case TEXT_END:
		return (struct caret){ forward ? document->buffer.length : 0, false };
	default:
		return vertical_goal(editor, from, binding);
	}
}

static void turn_page(const struct editor *editor, bool forward)
{
	ek_scroll_view *view = (ek_scroll_view *)editor->view;
	ek_point offset = ek_scroll_view_offset(view);

	offset.y += forward ? page_height(editor) : -page_height(editor);
	ek_scroll_view_set_offset(view, offset, false);
}

static void move(struct editor *editor, const struct binding *binding, bool extends)
{
	if (!eki_editor_keep_preedit(editor))
		return;
	ek_view_layout_if_needed(editor->view);

	const ek_text_range selected = selected_range(editor);
	const struct caret to =
		binding->reach == STEP && !extends && range_length(selected)
			? (struct caret){ leads_on(editor, binding) ? selected.end : selected.start,
					  false }
			: goal_of(editor, binding);
	const double goal_x = binding->reach >= LINE ? editor->goal_x : NAN;

	editor->shows_handles = false;
	eki_editor_select(editor,
			  (struct selection){ extends ? editor->selection.anchor : to.offset, to },
			  REVEAL_IN_WINDOW);
	editor->goal_x = goal_x;
	if (binding->reach == PAGE && ek_is_alive(EK_OBJECT(editor->view)))
		turn_page(editor, binding->forward);
}

static void delete_towards(struct editor *editor, const struct binding *binding)
{
	if (!eki_editor_keep_preedit(editor))
		return;

	ek_text_range range = selected_range(editor);
	if (!range_length(range))
		range = ordered_range(range.start, goal_of(editor, binding).offset);
	eki_editor_edit(editor, range, "", EDIT_DELETE);
}

bool eki_editor_edit_key(ek_responder *self, const ek_press *press)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	if (editor->accepts_tab && ek_press_matches(press, EK_KEY_TAB, EK_MOD_NONE))
		return eki_editor_insert_text(self, "\t");
	if (*ek_press_characters(press))
		return false;
	for (const struct binding *at = moves; at < moves + G_N_ELEMENTS(moves); at++) {
		const bool extends = ek_press_matches(press, at->key, at->modifiers | EK_MOD_SHIFT);

		if ((extends || ek_press_matches(press, at->key, at->modifiers)) &&
		    (editor->document.wraps || at->reach < LINE)) {
			move(editor, at, extends);
			return true;
		}
	}
	for (const struct binding *at = deletions; at < deletions + G_N_ELEMENTS(deletions); at++) {
		if (ek_press_matches(press, at->key, at->modifiers) && !editor->read_only) {
			delete_towards(editor, at);
			return true;
		}
	}
	return false;
}
