#include "icon.h"
#include "look.h"
#include "widgets/state.h"

#include <ekiden/button.h>
#include <ekiden/log.h>
#include <math.h>

enum { SIDE_PADDING = 2 * EK_GRID };

struct button {
	ek_text_layout *title; /* NULL until it has one */
	ek_icon icon;
	ek_button_style style;
};

static const struct {
	const struct eki_shades *fill;
	ek_color ink;
} styles[] = {
	[EK_BUTTON_STYLE_PLAIN] = { &eki_plain_shades, EK_COLOR_TEXT },
	[EK_BUTTON_STYLE_PROMINENT] = { &eki_accent_shades, EK_COLOR_ON_ACCENT },
	[EK_BUTTON_STYLE_DESTRUCTIVE] = { &eki_destructive_shades, EK_COLOR_ON_ACCENT },
	[EK_BUTTON_STYLE_FLAT] = { &eki_flat_shades, EK_COLOR_TEXT },
};

static void button_finish(ek_object *self)
{
	ek_text_layout_destroy(STATE_OF(button, self)->title);
}

static bool has_title(const struct button *state)
{
	return state->title && *ek_text_layout_text(state->title);
}

static double icon_room(const struct button *state)
{
	return state->icon ? EK_ICON_SIZE + EK_GRID : 0;
}

static ek_size button_measure(ek_view *self, double width)
{
	const struct button *state = STATE_OF(button, self);
	double wanted = EK_CONTROL_HEIGHT;

	if (has_title(state))
		wanted = fmax(wanted,
			      icon_room(state) + eki_text_width(state->title) + 2 * SIDE_PADDING);
	return eki_control_size(wanted, width);
}

static void draw_icon(ek_painter *painter, ek_icon icon, ek_rect bounds, double x, ek_color ink)
{
	ek_painter_icon(painter, icon, (ek_rect){ x, bounds.y, EK_ICON_SIZE, bounds.height }, ink);
}

static void button_draw(ek_view *self, ek_painter *painter)
{
	ek_control *control = (ek_control *)self;
	const struct button *state = STATE_OF(button, self);
	const ek_rect bounds = ek_view_bounds(self);
	ek_rect room = ek_rect_inset(bounds, EK_GRID / 2.0, 0);

	ek_painter_fill(painter, bounds, EK_CORNER_RADIUS,
			eki_shade(control, styles[state->style].fill));
	if (!has_title(state) && !state->icon)
		return;

	const ek_color ink = eki_ink(control, styles[state->style].ink);
	if (!has_title(state)) {
		draw_icon(painter, state->icon, bounds,
			  ek_rect_center(bounds).x - EK_ICON_SIZE / 2.0, ink);
		return;
	}
	if (state->icon) {
		ek_text_layout_set_width(state->title, fmax(0, room.width - icon_room(state)));

		const double spare =
			room.width - icon_room(state) - ek_text_layout_size(state->title).width;
		/* An icon has a margin of its own, so the pair looks centred a little to the left.
		 */
		draw_icon(painter, state->icon, bounds, room.x + fmax(0, floor(spare / 2) - 1),
			  ink);
		room.x += icon_room(state) - 2;
		room.width = fmax(0, room.width - icon_room(state));
	}
	eki_draw_line(painter, state->title, room, ink);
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

ek_icon ek_button_icon(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state ? state->icon : EK_ICON_NONE;
}

void ek_button_set_icon(ek_button *button, ek_icon icon)
{
	struct button *state = STATE_OF(button, button);

	if (!state || state->icon == icon || !eki_icon_check(icon, __func__))
		return;
	state->icon = icon;
	ek_view_invalidate_size(EK_VIEW(button));
	ek_view_set_needs_display(EK_VIEW(button));
}

ek_button_style ek_button_get_style(ek_button *button)
{
	const struct button *state = STATE_OF(button, button);

	return state ? state->style : EK_BUTTON_STYLE_PLAIN;
}

void ek_button_set_style(ek_button *button, ek_button_style style)
{
	struct button *state = STATE_OF(button, button);

	if (!state || state->style == style)
		return;
	if ((unsigned)style > EK_BUTTON_STYLE_FLAT) {
		ek_log_client_bug(__func__, "%d is not a style", (int)style);
		return;
	}
	state->style = style;
	ek_view_set_needs_display(EK_VIEW(button));
}
