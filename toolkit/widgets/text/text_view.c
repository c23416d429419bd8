/* The text view: a scroll view around a sheet that draws the text, so that scrolling is a copy. */
#include "editor.h"

#include <math.h>

enum { NATURAL_WIDTH = 320, NATURAL_HEIGHT = 120, OVERHANG = 2, MOST_REVEAL_TRIES = 8 };
/* The sheet is longer than any text, since resizing it would repaint it. */
#define SHEET_HEIGHT 1e10

/* A block in sight, as it was last shown. */
struct shown_block {
	unsigned serial;
	unsigned caret_changes; /* the editor's count, if an end of the selection is here */
	bool selected;
	double position;
};

struct text_view {
	struct editor editor;
	ek_weak sheet;
	GArray *shown;
	double shown_end;
	bool showed_handles, showed_placeholder, plain;
};

static void sheet_draw(ek_view *self, ek_painter *painter)
{
	ek_text_view *view = ek_cast(ek_text_view, ek_view_superview(self));

	if (!view)
		return;
	eki_editor_draw(&STATE_OF(text_view, view)->editor, painter);
	eki_editor_draw_handles(&STATE_OF(text_view, view)->editor, painter);
}

EK_DECLARE_CLASS(eki_text_sheet);
EK_DEFINE_STATELESS_CLASS(eki_text_sheet, ek_view, EK_OVERRIDE(view, .draw = sheet_draw));

static void update_border(ek_view *self)
{
	const bool plain = STATE_OF(text_view, self)->plain;
	const bool editing = ek_responder_is_first(EK_RESPONDER(self));
	const double width = editing ? 2 : 1;
	const ek_color rim = ek_view_is_hovered(self) ? EK_COLOR_TEXT_DISABLED : EK_COLOR_BORDER;

	ek_view_set_corner_radius(self, plain ? 0 : EK_CORNER_RADIUS);
	ek_view_set_border(self, plain ? 0 : width, editing ? EK_COLOR_ACCENT : rim);
}

static void view_init(ek_object *self)
{
	struct text_view *state = STATE_OF(text_view, self);
	ek_view *view = (ek_view *)self, *sheet = ek_new(eki_text_sheet, view);

	eki_editor_init(&state->editor, view, true);
	state->shown = g_array_new(false, false, sizeof(struct shown_block));
	ek_weak_set(&state->sheet, EK_OBJECT(sheet));
	ek_view_set_interactive(sheet, false);
	ek_view_set_background(view, EK_COLOR_SURFACE);
	update_border(view);
}

static void view_finish(ek_object *self)
{
	struct text_view *state = STATE_OF(text_view, self);

	ek_weak_set(&state->sheet, NULL);
	g_array_unref(state->shown);
	eki_editor_finish(&state->editor);
}

static ek_size view_measure(ek_view *self, double width)
{
	return (ek_size){ width < 0 ? NATURAL_WIDTH : fmin(width, NATURAL_WIDTH), NATURAL_HEIGHT };
}

static void update_content_size(const struct editor *editor)
{
	const double end = editor->document.origin + editor->document.extent;

	ek_scroll_view_set_content_size((ek_scroll_view *)editor->view,
					(ek_size){ 0, fmax(0, end + 2 * TEXT_PADDING) });
}

/* Guesses that were corrected leave the start of the text off its place. That is put right when it
 * cannot be seen: on a jump, or with the offset making up for it just before the start shows. */
static void restore_origin(struct editor *editor)
{
	struct document *document = &editor->document;
	const ek_rect bounds = ek_view_bounds(editor->view);
	const double origin = document->origin;
	const bool jumped = fabs(bounds.y - TEXT_PADDING - document->pin) > 2 * bounds.height;

	if (jumped)
		document->pin = bounds.y - TEXT_PADDING;
	if (origin == 0 || bounds.y > bounds.height + fmax(origin, 0))
		return;
	eki_document_set_origin(document, 0);
	update_content_size(editor);
	if (jumped)
		return;
	document->pin -= origin;
	ek_scroll_view_set_offset((ek_scroll_view *)editor->view,
				  (ek_point){ 0, bounds.y - origin }, false);
}

/* Upwards from what showed before, so that this stays in place, and then downwards. */
static void shape_what_shows(struct editor *editor)
{
	struct document *document = &editor->document;

	restore_origin(editor);

	const ek_rect bounds = ek_view_bounds(editor->view);
	const double top = bounds.y - TEXT_PADDING;
	struct place place = eki_document_seek_position(document, fmax(document->pin, top));
	while (place.start && place.position > top - HANDLE_REACH)
		place = eki_document_seek_position(document, place.position - 1);
	document->pin = top;
	while (eki_document_advance(document, &place, top + bounds.height + HANDLE_REACH))
		continue;
	update_content_size(editor);
}

/* Shaping what came into sight can move the caret, so this takes a few tries. */
static void reveal_caret(struct editor *editor)
{
	for (int i = 0; i < MOST_REVEAL_TRIES && ek_is_alive(EK_OBJECT(editor->view)); i++) {
		const ek_rect caret =
			ek_rect_inset(eki_editor_caret_rect(editor), 0, -TEXT_PADDING);
		const ek_rect bounds = ek_view_bounds(editor->view);

		if (caret.y >= bounds.y && caret.y + caret.height <= bounds.y + bounds.height)
			return;
		update_content_size(editor);
		ek_scroll_view_scroll_to((ek_scroll_view *)editor->view, caret, false);
		shape_what_shows(editor);
	}
}

static bool was_shown(const GArray *shown, struct shown_block now)
{
	for (unsigned i = 0; i < shown->len; i++) {
		const struct shown_block *old = &g_array_index(shown, struct shown_block, i);

		if (old->serial == now.serial)
			return old->position == now.position && old->selected == now.selected &&
			       old->caret_changes == now.caret_changes;
	}
	return false;
}

static struct shown_block describe_block(const struct editor *editor, struct place place)
{
	const ek_text_range selected = selected_range(editor);
	const size_t end = place.start + place.block->length;
	const bool has_end = (selected.start >= place.start && selected.start <= end) ||
			     (selected.end >= place.start && selected.end <= end);

	return (struct shown_block){ place.block->serial, has_end ? editor->changes + 1 : 0,
				     selected.start < place.start && selected.end > end,
				     place.position };
}

static void damage_span(const struct text_view *state, double from, double to)
{
	const struct editor *editor = &state->editor;
	const double margin =
		editor->shows_handles || state->showed_handles ? HANDLE_REACH : OVERHANG;
	const ek_rect span = { 0, TEXT_PADDING + fmin(from, to), ek_view_bounds(editor->view).width,
			       fabs(to - from) };

	ek_view_set_needs_display_in(editor->view, ek_rect_inset(span, 0, -margin));
}

static void damage_changes(struct text_view *state)
{
	struct editor *editor = &state->editor;
	struct document *document = &editor->document;
	const double bottom = document->pin + ek_view_bounds(editor->view).height;
	const double end = document->origin + document->extent;
	const bool empty = !document->buffer.length && !document->preedit;
	g_autoptr(GArray) old = state->shown;
	struct place place = eki_document_seek_position(document, document->pin - HANDLE_REACH);

	state->shown = g_array_sized_new(false, false, sizeof(struct shown_block), old->len);
	do {
		const struct shown_block now = describe_block(editor, place);

		if (!was_shown(old, now))
			damage_span(state, place.position, place.position + place.block->extent);
		g_array_append_val(state->shown, now);
	} while (eki_document_advance(document, &place, bottom + HANDLE_REACH));

	if (end < state->shown_end)
		damage_span(state, end, state->shown_end);
	if (empty != state->showed_placeholder)
		ek_view_set_needs_display(editor->view);
	state->shown_end = end;
	state->showed_handles = editor->shows_handles;
	state->showed_placeholder = empty;
}

static void view_layout(ek_view *self)
{
	struct text_view *state = STATE_OF(text_view, self);
	struct editor *editor = &state->editor;
	const double width = ek_view_bounds(self).width, room = fmax(1, width - 2 * TEXT_PADDING);

	if (room != editor->document.width) {
		editor->document.width = room;
		eki_document_restyle(&editor->document);
	}
	if (state->sheet.object)
		ek_view_set_frame((ek_view *)state->sheet.object,
				  (ek_rect){ 0, 0, width, SHEET_HEIGHT });
	shape_what_shows(editor);
	if (editor->reveal)
		reveal_caret(editor);
	ek_super(ek_text_view, view)->layout(self);
	if (!ek_is_alive(EK_OBJECT(self)))
		return;
	damage_changes(state);
	eki_editor_finish_reveal(editor);
}

static void view_did_scroll(ek_scroll_view *self)
{
	ek_view_set_needs_layout(EK_VIEW(self));
	ek_responder_invalidate_text(EK_RESPONDER(self));
	ek_super(ek_text_view, scroll_view)->did_scroll(self);
}

static bool view_can_focus(ek_view *self)
{
	return true;
}

static bool view_can_become_first(ek_responder *self)
{
	return true;
}

static void view_did_become_first(ek_responder *self)
{
	update_border((ek_view *)self);
	eki_editor_did_become_first(self);
}

static void view_did_resign_first(ek_responder *self)
{
	update_border((ek_view *)self);
	eki_editor_did_resign_first(self);
}

static bool view_edit_key(ek_responder *self, const ek_press *press)
{
	if (ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE) ||
	    ek_press_matches(press, EK_KEY_RETURN, EK_MOD_SHIFT))
		return eki_editor_insert_text(self, "\n");
	return eki_editor_edit_key(self, press);
}

static bool view_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	return !eki_editor_refuses_gesture(&STATE_OF(text_view, self)->editor, gesture) &&
	       ek_super(ek_text_view, view)->gesture_should_begin(self, gesture);
}

static const char *view_caption(ek_view *self)
{
	return ek_text_layout_text(STATE_OF(text_view, self)->editor.placeholder);
}

DEFINE_STOCK_CLASS(text_view, ek_scroll_view,
	EK_OVERRIDE(object, .init = view_init, .finish = view_finish),
	EK_OVERRIDE(responder,
		EDITOR_RESPONDER_METHODS,
		.touches_began = eki_editor_touches_began,
		.touches_moved = eki_editor_touches_moved,
		.touches_ended = eki_editor_touches_ended,
		.touches_cancelled = eki_editor_touches_ended,
		.can_become_first = view_can_become_first,
		.did_become_first = view_did_become_first,
		.did_resign_first = view_did_resign_first,
		.edit_key = view_edit_key),
	EK_OVERRIDE(view,
		.caption = view_caption,
		.measure = view_measure,
		.layout = view_layout,
		.hover_changed = update_border,
		.gesture_should_begin = view_gesture_should_begin,
		.can_focus = view_can_focus,
		.shape_focus_ring = eki_editor_shape_focus_ring),
	EK_OVERRIDE(scroll_view, .did_scroll = view_did_scroll),
	EDITOR_ACTIONS);

struct editor *eki_text_view_editor(ek_text_view *view, const char *call)
{
	struct text_view *state = ek_object_state(EK_OBJECT(view), ek_text_view_class(), call);

	return state ? &state->editor : NULL;
}

ek_text_view *ek_text_view_create(ek_view *parent)
{
	return ek_new(ek_text_view, parent);
}

const char *ek_text_view_text(ek_text_view *view)
{
	return eki_editor_text(eki_text_view_editor(view, __func__));
}

void ek_text_view_set_text(ek_text_view *view, const char *text)
{
	eki_editor_set_text(eki_text_view_editor(view, __func__), text);
}

void ek_text_view_set_purpose(ek_text_view *view, ek_text_purpose purpose)
{
	eki_editor_set_purpose(eki_text_view_editor(view, __func__), purpose, __func__);
}

void ek_text_view_set_placeholder(ek_text_view *view, const char *placeholder)
{
	eki_editor_set_placeholder(eki_text_view_editor(view, __func__), placeholder);
}

void ek_text_view_set_font(ek_text_view *view, ek_font font)
{
	eki_editor_set_font(eki_text_view_editor(view, __func__), font);
}

void ek_text_view_set_caret_blinks(ek_text_view *view, bool blinks)
{
	eki_editor_set_caret_blinks(eki_text_view_editor(view, __func__), blinks);
}

bool ek_text_view_is_read_only(ek_text_view *view)
{
	const struct editor *editor = eki_text_view_editor(view, __func__);

	return editor && editor->read_only;
}

void ek_text_view_set_read_only(ek_text_view *view, bool read_only)
{
	eki_editor_set_read_only(eki_text_view_editor(view, __func__), read_only);
}

void ek_text_view_set_delegate(ek_text_view *view, const ek_text_delegate *delegate)
{
	eki_editor_set_delegate(eki_text_view_editor(view, __func__), delegate, __func__);
}

ek_text_range ek_text_view_selection(ek_text_view *view)
{
	return eki_editor_selection(eki_text_view_editor(view, __func__));
}

void ek_text_view_set_selection(ek_text_view *view, ek_text_range range)
{
	eki_editor_set_selection(eki_text_view_editor(view, __func__), range, __func__);
}

void ek_text_view_replace(ek_text_view *view, ek_text_range range, const char *text)
{
	eki_editor_replace(eki_text_view_editor(view, __func__), text, range, __func__);
}

ek_rect ek_text_view_caret(ek_text_view *view, size_t offset)
{
	return eki_editor_caret(eki_text_view_editor(view, __func__), offset, __func__);
}

size_t ek_text_view_length(ek_text_view *view)
{
	const struct editor *editor = eki_text_view_editor(view, __func__);

	return editor ? editor->document.buffer.length : 0;
}

void ek_text_view_set_accepts_tab(ek_text_view *view, bool accepts)
{
	struct editor *editor = eki_text_view_editor(view, __func__);

	if (editor)
		editor->accepts_tab = accepts;
}

void ek_text_view_set_bordered(ek_text_view *view, bool bordered)
{
	struct text_view *state = STATE_OF(text_view, view);

	if (!state)
		return;
	state->plain = !bordered;
	update_border(EK_VIEW(view));
}
