/* Drawing an editor's text, selection, caret and handles. */
#include "editor.h"

#include <math.h>

enum { BLINKS_BEFORE_REST = 20, KNOB = 10, OVERHANG = 4, BREAK_WIDTH = 4 };
#define BLINK_INTERVAL 0.5

static bool is_editing(const struct editor *editor)
{
	return ek_responder_is_first(EK_RESPONDER(editor->view));
}

static ek_rect moved_by(ek_rect rect, ek_point shift)
{
	return (ek_rect){ rect.x + shift.x, rect.y + shift.y, rect.width, rect.height };
}

static ek_rect place_caret(struct editor *editor, struct caret caret, size_t into_preedit)
{
	ek_rect rect = eki_document_caret_rect(&editor->document, caret, into_preedit);

	/* Spaces at the end of a line may hang out of it. */
	if (editor->document.wraps)
		rect.x = CLAMP(rect.x, 0, editor->document.width);
	return moved_by(rect, editor->corner);
}

ek_rect eki_editor_rect_of(struct editor *editor, struct caret caret)
{
	return place_caret(editor, caret, 0);
}

ek_rect eki_editor_caret_rect(struct editor *editor)
{
	const char *preedit = editor->document.preedit;
	size_t into_preedit = 0;

	if (preedit)
		into_preedit =
			editor->preedit_end < 0 ? strlen(preedit) : (size_t)editor->preedit_end;

	const ek_rect rect = place_caret(editor, editor->selection.caret, into_preedit);
	return (ek_rect){ round(rect.x), rect.y, 1, rect.height };
}

struct caret eki_editor_caret_at(struct editor *editor, ek_point point)
{
	return eki_document_caret_at(&editor->document, (ek_point){ point.x - editor->corner.x,
								    point.y - editor->corner.y });
}

static bool has_caret(const struct editor *editor)
{
	return is_editing(editor) && !range_length(selected_range(editor)) &&
	       (!editor->document.preedit || editor->preedit_end >= 0);
}

/* Saves the search for a caret that is far out of sight. */
static bool may_show(struct editor *editor, size_t offset)
{
	struct document *document = &editor->document;
	const ek_rect bounds = ek_view_bounds(editor->view);

	if (!document->wraps)
		return true;

	const double top = bounds.y - editor->corner.y;
	const size_t start = eki_document_seek_position(document, top).start;
	const struct place last = eki_document_seek_position(document, top + bounds.height);
	return offset >= start && offset <= last.start + last.block->length;
}

static void blink(ek_timer *timer, void *data)
{
	struct editor *editor = data;

	if (--editor->blinks_left == 0)
		ek_timer_stop(timer);
	if (may_show(editor, editor->selection.caret.offset))
		ek_view_set_needs_display_in(editor->view, eki_editor_caret_rect(editor));
}

void eki_editor_show_change(struct editor *editor)
{
	if (!ek_is_alive(EK_OBJECT(editor->view)))
		return;

	const bool blinks = has_caret(editor) && !editor->steady_caret && !editor->read_only;
	if (blinks && !editor->blink)
		editor->blink = ek_timer_create(EK_OBJECT(editor->view), blink, editor);
	if (blinks)
		ek_timer_start_repeating(editor->blink, BLINK_INTERVAL);
	else if (editor->blink)
		ek_timer_stop(editor->blink);
	editor->blinks_left = BLINKS_BEFORE_REST;
	editor->changes++;
	ek_view_set_needs_layout(editor->view);
	ek_responder_invalidate_text(EK_RESPONDER(editor->view));
}

void eki_editor_finish_reveal(struct editor *editor)
{
	ek_view *parent = ek_view_superview(editor->view);
	const bool in_window = editor->reveal == REVEAL_IN_WINDOW;

	editor->reveal = REVEAL_NOTHING;
	if (!in_window || !parent || !is_editing(editor))
		return;

	const ek_rect rect = ek_view_convert_rect(
		editor->view, parent,
		ek_rect_inset(eki_editor_caret_rect(editor), 0, -TEXT_PADDING));
	if (isfinite(rect.x))
		ek_view_reveal(parent, rect);
}

struct highlight {
	ek_painter *painter;
	ek_point corner;
	ek_color color;
};

static void fill_highlight(ek_rect rect, void *data)
{
	const struct highlight *highlight = data;

	ek_painter_fill(highlight->painter, moved_by(rect, highlight->corner), 0, highlight->color);
}

static void draw_selection(struct editor *editor, struct place place, struct highlight *highlight)
{
	struct document *document = &editor->document;
	ek_text_layout *layout = place.block->layout;
	const ek_text_range selected = selected_range(editor);
	const size_t end = place.start + place.block->length;

	if (selected.start > end || selected.end < place.start)
		return;

	ek_text_range shown = { eki_document_index(document, place, selected.start),
				eki_document_index(document, place, selected.end) };
	if (document->preedit && !document->masked && editor->preedit_start >= 0 &&
	    (selected.start < end || !place.block->link.next))
		shown = (ek_text_range){ shown.start + (size_t)editor->preedit_start,
					 shown.start + (size_t)editor->preedit_end };
	if (range_length(shown))
		ek_text_layout_for_each_rect(layout, shown, fill_highlight, highlight);

	if (place.block->tail && selected.start < end && selected.end >= end) {
		ek_rect mark = ek_text_layout_caret(layout, SIZE_MAX);

		mark.x -= ek_text_layout_is_right_to_left(layout, SIZE_MAX) ? BREAK_WIDTH : 0;
		mark.width = BREAK_WIDTH;
		fill_highlight(mark, highlight);
	}
}

static void draw_blocks(struct editor *editor, ek_painter *painter)
{
	struct document *document = &editor->document;
	const ek_rect dirty = ek_rect_inset(ek_painter_dirty_rect(painter), -OVERHANG, -OVERHANG);
	const double from =
		document->wraps ? dirty.y - editor->corner.y : dirty.x - editor->corner.x;
	const double to = from + (document->wraps ? dirty.height : dirty.width);
	struct place place = eki_document_seek_position(document, from);

	do {
		const ek_point corner = eki_document_corner(document, place);
		struct highlight highlight = {
			painter,
			{ editor->corner.x + corner.x, editor->corner.y + corner.y },
			is_editing(editor) ? EK_COLOR_SELECTION : EK_COLOR_CONTROL_HOVER,
		};

		/* A field that the user has left shows no selection. */
		if (document->wraps || is_editing(editor))
			draw_selection(editor, place, &highlight);
		ek_painter_text(painter, place.block->layout, highlight.corner,
				eki_editor_is_enabled(editor) ? EK_COLOR_TEXT
							      : EK_COLOR_TEXT_DISABLED);
	} while (eki_document_advance(document, &place, to));
}

void eki_editor_draw(struct editor *editor, ek_painter *painter)
{
	if (editor->document.buffer.length || editor->document.preedit) {
		draw_blocks(editor, painter);
	} else {
		ek_text_layout_set_width(editor->placeholder, editor->document.width);
		ek_painter_text(painter, editor->placeholder,
				(ek_point){ TEXT_PADDING, editor->corner.y },
				eki_editor_is_enabled(editor) ? EK_COLOR_TEXT_SECONDARY
							      : EK_COLOR_TEXT_DISABLED);
	}
	if (has_caret(editor) && editor->blinks_left % 2 == 0 &&
	    may_show(editor, editor->selection.caret.offset))
		ek_painter_fill(painter, eki_editor_caret_rect(editor), 0, EK_COLOR_TEXT);
}

/* The start has its knob above the line and the end below, so the two never cover each other. */
static void draw_handle(struct editor *editor, ek_painter *painter, size_t offset, bool is_end)
{
	if (!may_show(editor, offset))
		return;

	const ek_rect caret = eki_editor_rect_of(editor, (struct caret){ offset, is_end });
	const double x = round(caret.x);
	const double knob_y = is_end ? caret.y + caret.height - 1 : caret.y - KNOB + 1;

	if (x < TEXT_PADDING - 1 || x > TEXT_PADDING + editor->document.width + 1)
		return;
	ek_painter_fill(painter, (ek_rect){ x - 1, caret.y, 2, caret.height }, 0, EK_COLOR_ACCENT);
	ek_painter_fill(painter, (ek_rect){ x - KNOB / 2.0, knob_y, KNOB, KNOB }, KNOB / 2.0,
			EK_COLOR_ACCENT);
}

void eki_editor_draw_handles(struct editor *editor, ek_painter *painter)
{
	if (!editor->shows_handles)
		return;
	draw_handle(editor, painter, selected_range(editor).start, false);
	draw_handle(editor, painter, selected_range(editor).end, true);
}

void eki_editor_did_become_first(ek_responder *self)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	eki_editor_show_change(editor);
	ek_view_set_needs_display(editor->view);
}

void eki_editor_did_resign_first(ek_responder *self)
{
	struct editor *editor = eki_editor_of(EK_OBJECT(self));

	eki_editor_keep_preedit(editor);
	editor->shows_handles = editor->in_run = editor->drag.active = false;
	eki_editor_show_change(editor);
	ek_view_set_needs_display(editor->view);
}

bool eki_editor_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	return false;
}
