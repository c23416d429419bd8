/* The stock row: its look, and how a touch chooses it. */
#include "list.h"

#include <ekiden/window.h>

enum { MARGIN = 2 * EK_GRID, SPACING = 12, TWO_LINE_HEIGHT = 52 };
/* A control has room around its face, which then lines up with other rows' text. */
enum { LEADING_MARGIN = 4 };

static bool can_be_chosen(const struct list_row *row)
{
	return row->index != EK_NO_INDEX && (STATE_OF(list, row->list)->mode != EK_SELECTION_NONE ||
					     eki_list_source(row->list)->row_activated);
}

static void set_pressed(struct list_row *row, bool pressed)
{
	if (row->pressed != pressed)
		ek_view_set_needs_display(EK_VIEW(row->view));
	row->pressed = pressed;
}

/* A touch that cannot choose the row, such as a right click, goes on up the chain. */
static void row_touches_began(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct list_row *row = STATE_OF(list_row, self);
	const ek_touch *touch = ek_touches_at(touches, 0);

	if (row->touch || ek_touch_buttons(touch) != EK_BUTTON_PRIMARY || !can_be_chosen(row)) {
		ek_super(ek_list_row, responder)->touches_began(self, touches, event);
		return;
	}
	row->touch = touch;
	set_pressed(row, true);
}

static bool touch_is_inside(const struct list_row *row)
{
	ek_view *view = EK_VIEW(row->view);

	return can_be_chosen(row) &&
	       ek_rect_contains(ek_view_bounds(view), ek_touch_position(row->touch, view));
}

static void row_touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct list_row *row = STATE_OF(list_row, self);

	if (ek_touches_contain(touches, row->touch))
		set_pressed(row, touch_is_inside(row));
	else
		ek_super(ek_list_row, responder)->touches_moved(self, touches, event);
}

static void row_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	struct list_row *row = STATE_OF(list_row, self);
	const ek_touch *touch = row->touch;

	if (!ek_touches_contain(touches, touch)) {
		ek_super(ek_list_row, responder)->touches_ended(self, touches, event);
		return;
	}

	const bool chosen = row->pressed && can_be_chosen(row);
	row->touch = NULL;
	set_pressed(row, false);
	if (chosen)
		eki_list_row_tapped(row, touch, ek_event_modifiers(event));
}

static void row_touches_cancelled(ek_responder *self, const ek_touches *touches,
				  const ek_event *event)
{
	struct list_row *row = STATE_OF(list_row, self);

	if (!ek_touches_contain(touches, row->touch)) {
		ek_super(ek_list_row, responder)->touches_cancelled(self, touches, event);
		return;
	}
	row->touch = NULL;
	set_pressed(row, false);
}

static bool row_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	ek_rect reach = ek_view_bounds(self);

	reach.width += STATE_OF(list_row, self)->shift;
	return ek_rect_contains(reach, point);
}

static void place_at_side(ek_view *row, ek_view *view, ek_edges side)
{
	if (!view)
		return;

	const ek_rect own = ek_view_frame(row), old = ek_view_frame(view);
	const ek_size size = ek_view_measure(view, fmax(0, own.width - 2 * MARGIN));
	const double height = fmin(size.height, fmax(0, own.height - EK_GRID));
	const ek_rect frame = { side == EK_EDGE_LEFT ? LEADING_MARGIN
						     : own.width - MARGIN - size.width,
				floor((own.height - height) / 2), size.width, height };
	/* The text lies between the two. */
	if (frame.x != old.x || frame.width != old.width)
		ek_view_set_needs_display(row);
	ek_view_set_frame(view, frame);
}

static void row_layout(ek_view *self)
{
	const struct list_row *row = STATE_OF(list_row, self);
	const ek_rect own = ek_view_frame(self);

	if (row->tray.object)
		ek_view_set_frame((ek_view *)row->tray.object,
				  (ek_rect){ own.width, 0, row->shift, own.height });
	place_at_side(self, (ek_view *)row->leading_view.object, EK_EDGE_LEFT);
	place_at_side(self, (ek_view *)row->accessory.object, EK_EDGE_RIGHT);
}

static ek_color highlight(const struct list_row *row)
{
	const bool hovered = ek_view_is_hovered(EK_VIEW(row->view)) && can_be_chosen(row);
	const double shade = row->pressed ? 0.1 : hovered ? 0.04 : 0;

	if (row->selected)
		return ek_color_mix(EK_COLOR_SELECTION, EK_COLOR_ACCENT, shade);
	return ek_color_with_alpha(EK_COLOR_TEXT, shade);
}

static bool has_text(const ek_text_layout *text)
{
	return text && *ek_text_layout_text(text);
}

static double fit_line(ek_text_layout *text, double width)
{
	if (!has_text(text))
		return 0;
	ek_text_layout_set_width(text, fmax(0, width));
	return ek_text_layout_size(text).height;
}

/* Text with line breaks that is too high for the room shows from its start. */
static double centered(ek_rect room, double height)
{
	return floor(fmax(0, room.height - height) / 2);
}

static void draw_text(const struct list_row *row, ek_painter *painter, ek_rect room)
{
	const bool stacked = room.height >= TWO_LINE_HEIGHT;
	double below = 0;

	if (has_text(row->detail)) {
		ek_text_layout_set_font(row->detail, stacked ? EK_FONT_CAPTION : EK_FONT_BODY);
		below = fit_line(row->detail, stacked ? room.width : floor(room.width / 2));
	}
	if (below > 0 && !stacked) {
		const double width = ek_text_layout_size(row->detail).width;

		room.width -= width + SPACING;
		ek_text_layout_set_width(row->detail, width);
		ek_painter_text(painter, row->detail,
				(ek_point){ room.x + room.width + SPACING, centered(room, below) },
				EK_COLOR_TEXT_SECONDARY);
		below = 0;
	}

	const double height = fit_line(row->title, room.width);
	const double top = centered(room, height + below);
	if (height > 0)
		ek_painter_text(painter, row->title, (ek_point){ room.x, top }, row->title_color);
	if (below > 0)
		ek_painter_text(painter, row->detail, (ek_point){ room.x, top + height },
				EK_COLOR_TEXT_SECONDARY);
}

void eki_list_draw_separator(ek_view *view, ek_painter *painter, double start)
{
	const ek_rect own = ek_view_bounds(view);
	const double hairline = 1 / ek_window_scale(ek_view_window(view));
	const ek_rect line = { start, own.height - hairline, fmax(0, own.width - start), hairline };

	ek_painter_fill(painter, line, 0, EK_COLOR_SEPARATOR);
}

static void row_draw(ek_view *self, ek_painter *painter)
{
	const struct list_row *row = STATE_OF(list_row, self);
	const ek_rect own = ek_view_bounds(self);
	ek_view *accessory = (ek_view *)row->accessory.object;
	const double end = accessory && !ek_view_is_hidden(accessory)
				   ? ek_view_frame(accessory).x - SPACING
				   : own.width - MARGIN;
	ek_view *leading = (ek_view *)row->leading_view.object;
	double start = leading && !ek_view_is_hidden(leading)
			       ? ek_view_frame(leading).width + 2 * LEADING_MARGIN
			       : MARGIN;

	ek_painter_fill(painter, own, 0, highlight(row));
	if (row->icon != EK_ICON_NONE) {
		ek_painter_icon(
			painter, row->icon,
			(ek_rect){ start, centered(own, EK_ICON_SIZE), EK_ICON_SIZE, EK_ICON_SIZE },
			EK_COLOR_TEXT_SECONDARY);
		start += EK_ICON_SIZE + SPACING;
	}
	draw_text(row, painter, (ek_rect){ start, 0, end - start, own.height });
	eki_list_draw_separator(self, painter, start);
}

static void row_init(ek_object *self)
{
	struct list_row *row = STATE_OF(list_row, self);

	row->view = (ek_list_row *)self;
	row->index = EK_NO_INDEX;
	row->title_color = EK_COLOR_TEXT;
}

static void row_dispose(ek_object *self)
{
	struct list_row *row = STATE_OF(list_row, self);

	eki_list_forget_row(row);
	ek_weak_set(&row->leading_view, NULL);
	ek_weak_set(&row->accessory, NULL);
	ek_weak_set(&row->tray, NULL);
}

static void row_finish(ek_object *self)
{
	const struct list_row *row = STATE_OF(list_row, self);

	ek_text_layout_destroy(row->title);
	ek_text_layout_destroy(row->detail);
}

static const char *row_caption(ek_view *self)
{
	ek_text_layout *title = STATE_OF(list_row, self)->title;

	return title ? ek_text_layout_text(title) : NULL;
}

DEFINE_STOCK_CLASS(list_row, ek_view,
	EK_OVERRIDE(object, .init = row_init, .dispose = row_dispose, .finish = row_finish),
	EK_OVERRIDE(responder,
		.touches_began = row_touches_began,
		.touches_moved = row_touches_moved,
		.touches_ended = row_touches_ended,
		.touches_cancelled = row_touches_cancelled),
	EK_OVERRIDE(view,
		.caption = row_caption,
		.point_inside = row_point_inside,
		.layout = row_layout,
		.draw = row_draw,
		.hover_changed = ek_view_set_needs_display));

static void set_text(ek_list_row *row, ek_text_layout **layout, const char *text)
{
	if (!*layout && text && *text)
		*layout = ek_text_layout_create();
	if (*layout && ek_text_layout_set_text(*layout, text))
		ek_view_set_needs_display(EK_VIEW(row));
}

const char *ek_list_row_title(ek_list_row *row)
{
	const struct list_row *state = STATE_OF(list_row, row);

	return state && state->title ? ek_text_layout_text(state->title) : "";
}

void ek_list_row_set_title(ek_list_row *row, const char *title)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (state)
		set_text(row, &state->title, title);
}

const char *ek_list_row_detail(ek_list_row *row)
{
	const struct list_row *state = STATE_OF(list_row, row);

	return state && state->detail ? ek_text_layout_text(state->detail) : "";
}

void ek_list_row_set_detail(ek_list_row *row, const char *detail)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (state)
		set_text(row, &state->detail, detail);
}

void ek_list_row_set_title_color(ek_list_row *row, ek_color color)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (!state || state->title_color == color)
		return;
	state->title_color = color;
	ek_view_set_needs_display(EK_VIEW(row));
}

void ek_list_row_set_icon(ek_list_row *row, ek_icon icon)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (!state || state->icon == icon)
		return;
	state->icon = icon;
	ek_view_set_needs_display(EK_VIEW(row));
}

ek_view *ek_list_row_accessory(ek_list_row *row)
{
	const struct list_row *state = STATE_OF(list_row, row);

	return state ? (ek_view *)state->accessory.object : NULL;
}

static void set_side_view(ek_list_row *row, ek_weak *side, ek_view *view)
{
	if (side->object == EK_OBJECT(view))
		return;

	ek_dispatch_begin();
	if (!view || ek_view_add_subview(EK_VIEW(row), view)) {
		ek_object *old = side->object;

		ek_weak_set(side, EK_OBJECT(view));
		ek_view_set_needs_layout(EK_VIEW(row));
		ek_view_set_needs_display(EK_VIEW(row));
		ek_destroy(old);
	}
	ek_dispatch_end();
}

void ek_list_row_set_accessory(ek_list_row *row, ek_view *accessory)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (state)
		set_side_view(row, &state->accessory, accessory);
}

ek_view *ek_list_row_leading_view(ek_list_row *row)
{
	const struct list_row *state = STATE_OF(list_row, row);

	return state ? (ek_view *)state->leading_view.object : NULL;
}

void ek_list_row_set_leading_view(ek_list_row *row, ek_view *view)
{
	struct list_row *state = STATE_OF(list_row, row);

	if (state)
		set_side_view(row, &state->leading_view, view);
}
