/* The text field: a control whose one line of text slides to keep the caret in sight. */
#include "editor.h"

#include <ekiden/cursor.h>
#include <math.h>

enum { NATURAL_WIDTH = 200, OVERHANG = 2 };

struct text_field {
	struct editor editor;
	ek_rect strip; /* around all that was last drawn of the text */
	unsigned changes_shown;
	bool told_of_editing;
};

static void field_init(ek_object *self)
{
	eki_editor_init(&STATE_OF(text_field, self)->editor, (ek_view *)self, false);
}

static void field_finish(ek_object *self)
{
	eki_editor_finish(&STATE_OF(text_field, self)->editor);
}

static void field_hover_changed(ek_view *self)
{
	ek_view_set_cursor(self, ek_control_is_enabled((ek_control *)self) ? EK_CURSOR_TEXT
									   : EK_CURSOR_DEFAULT);
	ek_view_set_needs_display(self);
}

static ek_size field_measure(ek_view *self, double width)
{
	const struct editor *editor = &STATE_OF(text_field, self)->editor;
	const double line = editor->document.font == EK_FONT_BODY
				    ? 0
				    : ek_text_layout_size(editor->placeholder).height;

	return (ek_size){ width < 0 ? NATURAL_WIDTH : fmin(width, NATURAL_WIDTH),
			  fmax(EK_CONTROL_HEIGHT, line + 2 * EK_GRID) };
}

/* Moves the pin, which is the part of the text at the left edge, and shapes what then shows. */
static void slide(struct editor *editor)
{
	struct document *document = &editor->document;
	const double room = fmax(document->width - 1, 0);
	double left = document->pin;

	editor->corner.x = 0;
	if (editor->reveal) {
		const double caret = eki_editor_caret_rect(editor).x;

		left = CLAMP(left, caret - room, caret);
	}

	struct place place = eki_document_seek_position(document, left);
	while (eki_document_advance(document, &place, left + room))
		continue;

	const double spare = room - document->extent;
	if (spare < 0)
		left = CLAMP(left, document->origin, document->origin - spare);
	else
		left = document->origin - (eki_document_is_right_to_left(document, 0) ? spare : 0);
	document->pin = left;
	editor->corner.x = TEXT_PADDING - left;
}

/* Shaping what came into sight can move the caret. */
static void slide_until_settled(struct editor *editor)
{
	double extent = NAN;

	while (extent != editor->document.extent) {
		extent = editor->document.extent;
		slide(editor);
	}
}

static ek_rect text_strip(struct editor *editor, double height)
{
	const struct document *document = &editor->document;
	const double start = editor->corner.x + document->origin;
	const bool empty = !document->buffer.length;
	const double left = fmax(start, TEXT_PADDING);
	const double right =
		fmin(empty ? INFINITY : start + document->extent, TEXT_PADDING + document->width);
	const double margin = editor->shows_handles ? HANDLE_REACH : OVERHANG;

	return ek_rect_inset((ek_rect){ left, editor->corner.y, fmax(right - left, 0), height },
			     -margin, -margin);
}

static void field_layout(ek_view *self)
{
	struct text_field *state = STATE_OF(text_field, self);
	struct editor *editor = &state->editor;
	struct document *document = &editor->document;
	const ek_rect bounds = ek_view_bounds(self);
	const double width = fmax(0, bounds.width - 2 * TEXT_PADDING);

	if (width != document->width)
		editor->reveal = MAX(editor->reveal, REVEAL_IN_EDITOR);
	document->width = width;
	slide_until_settled(editor);

	const struct place first = eki_document_seek_position(document, document->pin);
	const double height = ek_text_layout_size(first.block->layout).height;
	editor->corner.y = floor((bounds.height - height) / 2);

	const ek_rect old = state->strip;
	state->strip = text_strip(editor, height);
	if (state->changes_shown != editor->changes) {
		ek_view_set_needs_display_in(self, old);
		ek_view_set_needs_display_in(self, state->strip);
	}
	state->changes_shown = editor->changes;
	eki_editor_finish_reveal(editor);
}

static void field_draw(ek_view *self, ek_painter *painter)
{
	struct editor *editor = &STATE_OF(text_field, self)->editor;
	const ek_rect bounds = ek_view_bounds(self);
	const bool editing = ek_responder_is_first(EK_RESPONDER(self));
	const ek_color rim = eki_editor_is_enabled(editor) && ek_view_is_hovered(self)
				     ? EK_COLOR_TEXT_DISABLED
				     : EK_COLOR_BORDER;

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS,
			eki_editor_is_editable(editor) ? EK_COLOR_SURFACE : EK_COLOR_WINDOW);
	ek_painter_outline(painter, bounds, EK_CORNER_RADIUS, editing ? 2 : 1,
			   editing ? EK_COLOR_ACCENT : rim);
	/* A handle reaches past the room of the text, so it is drawn before the clip as well. */
	eki_editor_draw_handles(editor, painter);
	ek_painter_clip(painter, ek_rect_inset(bounds, TEXT_PADDING, 0));
	eki_editor_draw(editor, painter);
	eki_editor_draw_handles(editor, painter);
}

static bool field_can_focus(ek_view *self)
{
	return ek_control_is_enabled((ek_control *)self);
}

static bool field_can_become_first(ek_responder *self)
{
	return ek_control_is_enabled((ek_control *)self);
}

/* A handler of the last edit, which resigning makes, may have made it the first responder again. */
static void tell_of_editing(ek_responder *self)
{
	struct text_field *state = STATE_OF(text_field, self);

	if (state->told_of_editing == ek_responder_is_first(self))
		return;
	state->told_of_editing = !state->told_of_editing;
	ek_control_send((ek_control *)self, state->told_of_editing ? EK_CONTROL_EDITING_BEGAN
								   : EK_CONTROL_EDITING_ENDED);
}

static void field_did_become_first(ek_responder *self)
{
	eki_editor_did_become_first(self);
	tell_of_editing(self);
}

static void field_did_resign_first(ek_responder *self)
{
	eki_editor_did_resign_first(self);
	tell_of_editing(self);
}

static bool field_edit_key(ek_responder *self, const ek_press *press)
{
	if (!ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE))
		return eki_editor_edit_key(self, press);
	if (!ek_press_is_repeat(press) && eki_editor_keep_preedit(eki_editor_of(EK_OBJECT(self)))) {
		ek_control_send((ek_control *)self, EK_CONTROL_EDITING_ENDED_ON_RETURN);
		ek_control_send((ek_control *)self, EK_CONTROL_PRIMARY_ACTION);
	}
	return true;
}

static void field_touches_began(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	ek_super(ek_text_field, responder)->touches_began(self, touches, event);
	if (ek_is_alive(EK_OBJECT(self)))
		eki_editor_touches_began(self, touches, event);
}

static void field_touches_moved(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	ek_super(ek_text_field, responder)->touches_moved(self, touches, event);
	if (ek_is_alive(EK_OBJECT(self)))
		eki_editor_touches_moved(self, touches, event);
}

static void field_touches_ended(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	ek_super(ek_text_field, responder)->touches_ended(self, touches, event);
	if (ek_is_alive(EK_OBJECT(self)))
		eki_editor_touches_ended(self, touches, event);
}

static void field_touches_cancelled(ek_responder *self, const ek_touches *touches,
				    const ek_event *event)
{
	ek_super(ek_text_field, responder)->touches_cancelled(self, touches, event);
	if (ek_is_alive(EK_OBJECT(self)))
		eki_editor_touches_ended(self, touches, event);
}

static bool field_gesture_should_begin(ek_view *self, ek_gesture *gesture)
{
	return !eki_editor_refuses_gesture(&STATE_OF(text_field, self)->editor, gesture) &&
	       ek_super(ek_text_field, view)->gesture_should_begin(self, gesture);
}

static void field_activate(ek_control *self)
{
	ek_responder_become_first(EK_RESPONDER(self));
}

static const char *field_caption(ek_view *self)
{
	return ek_text_layout_text(STATE_OF(text_field, self)->editor.placeholder);
}

DEFINE_STOCK_CLASS(text_field, ek_control,
	EK_OVERRIDE(object, .init = field_init, .finish = field_finish),
	EK_OVERRIDE(responder,
		EDITOR_RESPONDER_METHODS,
		.touches_began = field_touches_began,
		.touches_moved = field_touches_moved,
		.touches_ended = field_touches_ended,
		.touches_cancelled = field_touches_cancelled,
		.can_become_first = field_can_become_first,
		.did_become_first = field_did_become_first,
		.did_resign_first = field_did_resign_first,
		.edit_key = field_edit_key),
	EK_OVERRIDE(view,
		.caption = field_caption,
		.measure = field_measure,
		.layout = field_layout,
		.draw = field_draw,
		.hover_changed = field_hover_changed,
		.gesture_should_begin = field_gesture_should_begin,
		.can_focus = field_can_focus,
		.shape_focus_ring = eki_editor_shape_focus_ring),
	EK_OVERRIDE(control, .activate = field_activate),
	EDITOR_ACTIONS);

struct editor *eki_text_field_editor(ek_text_field *field, const char *call)
{
	struct text_field *state = ek_object_state(EK_OBJECT(field), ek_text_field_class(), call);

	return state ? &state->editor : NULL;
}

ek_text_field *ek_text_field_create(ek_view *parent)
{
	return ek_new(ek_text_field, parent);
}

const char *ek_text_field_text(ek_text_field *field)
{
	return eki_editor_text(eki_text_field_editor(field, __func__));
}

void ek_text_field_set_text(ek_text_field *field, const char *text)
{
	eki_editor_set_text(eki_text_field_editor(field, __func__), text);
}

void ek_text_field_set_purpose(ek_text_field *field, ek_text_purpose purpose)
{
	eki_editor_set_purpose(eki_text_field_editor(field, __func__), purpose, __func__);
}

void ek_text_field_set_placeholder(ek_text_field *field, const char *placeholder)
{
	eki_editor_set_placeholder(eki_text_field_editor(field, __func__), placeholder);
}

void ek_text_field_set_font(ek_text_field *field, ek_font font)
{
	eki_editor_set_font(eki_text_field_editor(field, __func__), font);
}

void ek_text_field_set_caret_blinks(ek_text_field *field, bool blinks)
{
	eki_editor_set_caret_blinks(eki_text_field_editor(field, __func__), blinks);
}

bool ek_text_field_is_read_only(ek_text_field *field)
{
	const struct editor *editor = eki_text_field_editor(field, __func__);

	return editor && editor->read_only;
}

void ek_text_field_set_read_only(ek_text_field *field, bool read_only)
{
	eki_editor_set_read_only(eki_text_field_editor(field, __func__), read_only);
}

void ek_text_field_set_delegate(ek_text_field *field, const ek_text_delegate *delegate)
{
	eki_editor_set_delegate(eki_text_field_editor(field, __func__), delegate, __func__);
}

ek_text_range ek_text_field_selection(ek_text_field *field)
{
	return eki_editor_selection(eki_text_field_editor(field, __func__));
}

void ek_text_field_set_selection(ek_text_field *field, ek_text_range range)
{
	eki_editor_set_selection(eki_text_field_editor(field, __func__), range, __func__);
}

void ek_text_field_replace(ek_text_field *field, ek_text_range range, const char *text)
{
	eki_editor_replace(eki_text_field_editor(field, __func__), text, range, __func__);
}

ek_rect ek_text_field_caret(ek_text_field *field, size_t offset)
{
	return eki_editor_caret(eki_text_field_editor(field, __func__), offset, __func__);
}

void ek_text_field_set_shows_password(ek_text_field *field, bool shows)
{
	struct editor *editor = eki_text_field_editor(field, __func__);

	if (!editor)
		return;
	editor->shows_password = shows;
	eki_editor_update_mask(editor);
}
