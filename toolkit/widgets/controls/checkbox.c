#include "control.h"
#include "look.h"

#include <cairo.h>
#include <ekiden/checkbox.h>
#include <math.h>

enum { BOX = 20, BOX_RADIUS = 5, TITLE_START = BOX + EK_GRID };

struct checkbox {
	ek_text_layout *title;
	bool checked;
};

static const struct eki_shades inside_shades = { EK_COLOR_SURFACE, EK_COLOR_SURFACE,
						 EK_COLOR_CONTROL_PRESSED, EK_COLOR_CONTROL };
static const struct eki_shades rim_shades = { EK_COLOR_TEXT_DISABLED, EK_COLOR_TEXT_SECONDARY,
					      EK_COLOR_TEXT_SECONDARY, EK_COLOR_SEPARATOR };

static void checkbox_init(ek_object *self)
{
	STATE_OF(checkbox, self)->title = ek_text_layout_create();
}

static void checkbox_finish(ek_object *self)
{
	ek_text_layout_destroy(STATE_OF(checkbox, self)->title);
}

static ek_size checkbox_measure(ek_view *self, double width)
{
	ek_text_layout *title = STATE_OF(checkbox, self)->title;

	return eki_control_size(fmax(EK_CONTROL_HEIGHT, TITLE_START + eki_text_width(title)),
				width);
}

static ek_rect box_in(ek_view *self, ek_rect room)
{
	return *ek_checkbox_title((ek_checkbox *)self) ? eki_leading(room, BOX, BOX)
						       : eki_centered(room, BOX, BOX);
}

/* The check icon would be too faint at this size. */
static void draw_mark(ek_painter *painter, ek_rect box, ek_color color)
{
	cairo_t *cairo = ek_painter_cairo(painter, color);

	cairo_set_line_width(cairo, 2);
	cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
	cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
	cairo_move_to(cairo, box.x + 5.5, box.y + 10.5);
	cairo_rel_line_to(cairo, 3, 3);
	cairo_rel_line_to(cairo, 6, -7);
	cairo_stroke(cairo);
}

static void checkbox_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const struct checkbox *state = STATE_OF(checkbox, self);
	ek_rect room = ek_view_bounds(self);
	const ek_rect box = box_in(self, room);

	if (state->checked) {
		ek_painter_fill(painter, box, BOX_RADIUS, eki_shade(control, &eki_value_shades));
		draw_mark(painter, box,
			  ek_control_is_enabled(control) ? EK_COLOR_ON_ACCENT
							 : eki_knob_color(control));
	} else {
		ek_painter_fill(painter, box, BOX_RADIUS, eki_shade(control, &inside_shades));
		ek_painter_outline(painter, box, BOX_RADIUS, 1.5, eki_shade(control, &rim_shades));
	}
	room.x += TITLE_START;
	room.width -= TITLE_START;
	eki_draw_line(painter, state->title, room, eki_ink(control, EK_COLOR_TEXT));
}

static bool checkbox_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius)
{
	*rect = box_in(self, *rect);
	*radius = BOX_RADIUS;
	return true;
}

static void checkbox_activate(ek_control *self)
{
	ek_checkbox_set_checked((ek_checkbox *)self, !STATE_OF(checkbox, self)->checked);
	eki_control_send_change(self);
}

static const char *checkbox_caption(ek_view *self)
{
	return ek_checkbox_title((ek_checkbox *)self);
}

DEFINE_STOCK_CLASS(checkbox, ek_control,
	EK_OVERRIDE(object, .init = checkbox_init, .finish = checkbox_finish),
	EK_OVERRIDE(view,
		.caption = checkbox_caption,
		.measure = checkbox_measure,
		.draw = checkbox_draw,
		.shape_focus_ring = checkbox_shape_focus_ring,
		.hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control, .activate = checkbox_activate));

ek_checkbox *ek_checkbox_create(ek_view *parent, const char *title)
{
	ek_checkbox *checkbox = ek_new(ek_checkbox, parent);

	if (checkbox)
		ek_checkbox_set_title(checkbox, title);
	return checkbox;
}

const char *ek_checkbox_title(ek_checkbox *checkbox)
{
	const struct checkbox *state = STATE_OF(checkbox, checkbox);

	return state ? ek_text_layout_text(state->title) : "";
}

void ek_checkbox_set_title(ek_checkbox *checkbox, const char *title)
{
	const struct checkbox *state = STATE_OF(checkbox, checkbox);

	if (state && ek_text_layout_set_text(state->title, title)) {
		ek_view_invalidate_size(EK_VIEW(checkbox));
		ek_view_set_needs_display(EK_VIEW(checkbox));
	}
}

bool ek_checkbox_is_checked(ek_checkbox *checkbox)
{
	const struct checkbox *state = STATE_OF(checkbox, checkbox);

	return state && state->checked;
}

void ek_checkbox_set_checked(ek_checkbox *checkbox, bool checked)
{
	struct checkbox *state = STATE_OF(checkbox, checkbox);

	if (!state || state->checked == checked)
		return;
	state->checked = checked;
	ek_view_set_needs_display(EK_VIEW(checkbox));
}
