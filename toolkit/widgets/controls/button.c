#include "widgets/state.h"

#include <ekiden/button.h>
#include <ekiden/painter.h>
#include <math.h>

enum { SIDE_PADDING = 2 * EK_GRID };

struct button {
	ek_text_layout *title; /* NULL until it has one */
};

static void button_finish(ek_object *self)
{
	ek_text_layout_destroy(STATE_OF(button, self)->title);
}

static ek_size button_measure(ek_view *self, double width)
{
	ek_text_layout *title = STATE_OF(button, self)->title;
	double wanted = EK_CONTROL_HEIGHT;

	if (title) {
		ek_text_layout_set_width(title, EK_UNBOUNDED);
		wanted = fmax(wanted, ek_text_layout_size(title).width + 2 * SIDE_PADDING);
	}
	return (ek_size){ width < 0 ? wanted : fmin(wanted, width), EK_CONTROL_HEIGHT };
}

static ek_color fill_color(ek_control *control)
{
	if (ek_control_is_highlighted(control))
		return EK_COLOR_CONTROL_PRESSED;
	if (ek_control_is_enabled(control) && ek_view_is_hovered(EK_VIEW(control)))
		return EK_COLOR_CONTROL_HOVER;
	return EK_COLOR_CONTROL;
}

static void button_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	ek_text_layout *title = STATE_OF(button, self)->title;
	const ek_rect bounds = ek_view_bounds(self);
	const ek_rect room = ek_rect_inset(bounds, EK_GRID / 2.0, 0);

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS, fill_color(control));
	if (!title)
		return;
	ek_text_layout_set_width(title, room.width);

	const double top = room.y + floor((room.height - ek_text_layout_size(title).height) / 2);
	ek_painter_text(painter, title, (ek_point){ room.x, top },
			ek_control_is_enabled(control) ? EK_COLOR_TEXT : EK_COLOR_TEXT_DISABLED);
}

static void button_activate(ek_control *self)
{
	ek_control_send(self, EK_CONTROL_PRIMARY_ACTION);
}

DEFINE_STOCK_CLASS(button, ek_control,
	EK_OVERRIDE(object, .finish = button_finish),
	EK_OVERRIDE(view,
		.measure = button_measure,
		.draw = button_draw,
		.hover_changed = ek_view_set_needs_display),
	EK_OVERRIDE(control, .activate = button_activate));

ek_button *ek_button_create(ek_view *parent, const char *title)
{
	ek_button *button = ek_new(ek_button, parent);

	if (button)
		ek_button_set_title(button, title);
	return button;
}

const char *ek_button_title(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state && state->title ? ek_text_layout_text(state->title) : "";
}

void ek_button_set_title(ek_button *button, const char *title)
{
	struct button *state = STATE_OF(button, button);

	if (!state || (!state->title && (!title || !*title)))
		return;
	if (!state->title) {
		state->title = ek_text_layout_create();
		ek_text_layout_set_align(state->title, EK_ALIGN_CENTER);
	}
	if (ek_text_layout_set_text(state->title, title)) {
		ek_view_invalidate_size(EK_VIEW(button));
		ek_view_set_needs_display(EK_VIEW(button));
	}
}
