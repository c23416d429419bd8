#include "widgets/state.h"

#include <ekiden/loop.h>
#include <ekiden/painter.h>
#include <ekiden/text_field.h>
#include <math.h>
#include <pango/pango.h>

enum { SIDE_PADDING = 12, NATURAL_WIDTH = 200, BLINKS_BEFORE_REST = 20 };
#define BLINK_INTERVAL 0.5

struct text_field {
	ek_text_layout *text, *placeholder;
	ek_timer *blink;
	int blinks_left; /* the caret shows while this is even */
	bool steady_caret;
};

static ek_rect text_room(ek_view *view)
{
	return ek_rect_inset(ek_view_bounds(view), SIDE_PADDING, 0);
}

/* The text slides left to keep its end, and the caret there, in sight. */
static ek_point text_origin(ek_view *view, ek_text_layout *text)
{
	const ek_rect room = text_room(view);
	const ek_size size = ek_text_layout_size(text);
	const double caret = ek_text_layout_caret(text, SIZE_MAX).x;

	return (ek_point){ room.x - fmax(0, caret + 1 - room.width),
			   room.y + floor((room.height - size.height) / 2) };
}

static ek_rect caret_rect(ek_view *view)
{
	ek_text_layout *text = STATE_OF(text_field, view)->text;
	const ek_point origin = text_origin(view, text);
	const ek_rect caret = ek_text_layout_caret(text, SIZE_MAX);

	return (ek_rect){ round(origin.x + caret.x), origin.y + caret.y, 1, caret.height };
}

static void blink(ek_timer *timer, void *field)
{
	if (--STATE_OF(text_field, field)->blinks_left == 0)
		ek_timer_stop(timer);
	ek_view_set_needs_display_in(field, caret_rect(field));
}

static void show_change(ek_text_field *field)
{
	struct text_field *state = STATE_OF(text_field, field);

	state->blinks_left = BLINKS_BEFORE_REST;
	if (!state->steady_caret && ek_responder_is_first(EK_RESPONDER(field)))
		ek_timer_start_repeating(state->blink, BLINK_INTERVAL);
	else
		ek_timer_stop(state->blink);
	ek_view_set_needs_display(EK_VIEW(field));
}

static void field_init(ek_object *self)
{
	*STATE_OF(text_field, self) = (struct text_field){
		.text = ek_text_layout_create(),
		.placeholder = ek_text_layout_create(),
		.blink = ek_timer_create(self, blink, self),
	};
}

static void field_finish(ek_object *self)
{
	const struct text_field *state = STATE_OF(text_field, self);

	ek_text_layout_destroy(state->text);
	ek_text_layout_destroy(state->placeholder);
}

static ek_size field_measure(ek_view *self, double width)
{
	return (ek_size){ width < 0 ? NATURAL_WIDTH : fmin(width, NATURAL_WIDTH),
			  EK_CONTROL_HEIGHT };
}

static void field_draw(ek_view *self, ek_painter *painter)
{
	const struct text_field *state = STATE_OF(text_field, self);
	const ek_rect bounds = ek_view_bounds(self);
	const bool editing = ek_responder_is_first(EK_RESPONDER(self));
	const bool enabled = ek_control_is_enabled((ek_control *)self);
	const ek_color rim =
		enabled && ek_view_is_hovered(self) ? EK_COLOR_TEXT_DISABLED : EK_COLOR_BORDER;
	const ek_point origin = text_origin(self, state->text);

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS,
			enabled ? EK_COLOR_SURFACE : EK_COLOR_WINDOW);
	ek_painter_outline(painter, bounds, EK_CORNER_RADIUS, editing ? 2 : 1,
			   editing ? EK_COLOR_ACCENT : rim);

	ek_painter_clip(painter, text_room(self));
	ek_painter_text(painter, state->text, origin,
			enabled ? EK_COLOR_TEXT : EK_COLOR_TEXT_DISABLED);
	if (!*ek_text_layout_text(state->text)) {
		ek_text_layout_set_width(state->placeholder, text_room(self).width);
		ek_painter_text(painter, state->placeholder, origin, EK_COLOR_TEXT_SECONDARY);
	}
	if (editing && state->blinks_left % 2 == 0)
		ek_painter_fill(painter, caret_rect(self), 0, EK_COLOR_TEXT);
}

static bool field_can_become_first(ek_responder *self)
{
	return ek_control_is_enabled((ek_control *)self);
}

static void field_did_become_first(ek_responder *self)
{
	show_change((ek_text_field *)self);
	ek_control_send((ek_control *)self, EK_CONTROL_EDITING_BEGAN);
}

static void field_did_resign_first(ek_responder *self)
{
	show_change((ek_text_field *)self);
	ek_control_send((ek_control *)self, EK_CONTROL_EDITING_ENDED);
}

static bool field_insert_text(ek_responder *self, const char *text)
{
	ek_text_field *field = (ek_text_field *)self;
	g_autofree char *joined = g_strconcat(ek_text_field_text(field), text, NULL);

	ek_text_field_set_text(field, joined);
	ek_control_send(EK_CONTROL(field), EK_CONTROL_EDITING_CHANGED);
	return true;
}

static void delete_last_grapheme(ek_text_field *field)
{
	const char *text = ek_text_field_text(field);
	int index = (int)g_utf8_strlen(text, -1);

	if (index == 0)
		return;

	PangoLogAttr *breaks = g_new(PangoLogAttr, index + 1);
	pango_get_log_attrs(text, -1, -1, pango_language_get_default(), breaks, index + 1);
	do
		index--;
	while (index > 0 && !breaks[index].is_cursor_position);
	g_free(breaks);

	g_autofree char *shorter = g_utf8_substring(text, 0, index);
	ek_text_field_set_text(field, shorter);
	ek_control_send(EK_CONTROL(field), EK_CONTROL_EDITING_CHANGED);
}

static bool field_edit_key(ek_responder *self, const ek_press *press)
{
	if (ek_press_matches(press, EK_KEY_BACKSPACE, EK_MOD_NONE) ||
	    ek_press_matches(press, EK_KEY_BACKSPACE, EK_MOD_SHIFT)) {
		delete_last_grapheme((ek_text_field *)self);
		return true;
	}
	if (!ek_press_matches(press, EK_KEY_RETURN, EK_MOD_NONE))
		return false;
	if (!ek_press_is_repeat(press)) {
		ek_control_send((ek_control *)self, EK_CONTROL_EDITING_ENDED_ON_RETURN);
		ek_control_send((ek_control *)self, EK_CONTROL_PRIMARY_ACTION);
	}
	return true;
}

static void field_activate(ek_control *self)
{
	ek_responder_become_first(EK_RESPONDER(self));
}

DEFINE_STOCK_CLASS(text_field, ek_control,
	EK_OVERRIDE(object, .init = field_init, .finish = field_finish),
	EK_OVERRIDE(responder,
		.can_become_first = field_can_become_first,
		.did_become_first = field_did_become_first,
		.did_resign_first = field_did_resign_first,
		.edit_key = field_edit_key,
		.insert_text = field_insert_text),
	EK_OVERRIDE(view,
		.measure = field_measure,
		.draw = field_draw,
		.hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control, .activate = field_activate));

ek_text_field *ek_text_field_create(ek_view *parent)
{
	return ek_new(ek_text_field, parent);
}

const char *ek_text_field_text(ek_text_field *field)
{
	const struct text_field *state = STATE_OF(text_field, field);

	return state ? ek_text_layout_text(state->text) : "";
}

void ek_text_field_set_text(ek_text_field *field, const char *text)
{
	const struct text_field *state = STATE_OF(text_field, field);
	g_autoptr(GString) line = g_string_new(text);
	static const char *const breaks[] = { "\r\n", "\r", "\n", "\u2028", "\u2029" };

	for (size_t i = 0; i < G_N_ELEMENTS(breaks); i++)
		g_string_replace(line, breaks[i], " ", 0);
	if (state && ek_text_layout_set_text(state->text, line->str))
		show_change(field);
}

void ek_text_field_set_placeholder(ek_text_field *field, const char *placeholder)
{
	const struct text_field *state = STATE_OF(text_field, field);

	if (state && ek_text_layout_set_text(state->placeholder, placeholder))
		ek_view_set_needs_display(EK_VIEW(field));
}

void ek_text_field_set_caret_blinks(ek_text_field *field, bool blinks)
{
	struct text_field *state = STATE_OF(text_field, field);

	if (!state)
		return;
	state->steady_caret = !blinks;
	show_change(field);
}
