#include "gestures_views.h"

#include <cairo.h>
#include <math.h>

enum { CARD_RADIUS = 2 * EK_CORNER_RADIUS, INSET = EK_GRID, ART_HEIGHT = 192, RINGS = 4 };

static const ek_color palette[] = { EK_COLOR_ACCENT, EK_RGB(0x7c3aed), EK_RGB(0x0f766e),
				    EK_RGB(0xc2410c) };

struct card {
	size_t color;
	bool rings_are_spread;
	ek_animation *spread, *glow;
};
EK_DECLARE_CLASS(card);

static void redraw(ek_view *view, double value, void *data)
{
	ek_view_set_needs_display(view);
}

static ek_label *add_label(ek_view *parent, const char *text, ek_font font, ek_color color)
{
	ek_label *label = ek_label_create(parent, text);

	ek_label_set_font(label, font);
	ek_label_set_color(label, color);
	return label;
}

static void card_draw(ek_view *self, ek_painter *painter)
{
	const struct card *state = ek_state(card, self);
	const ek_rect art = { INSET, INSET, CARD_SIDE - 2 * INSET, ART_HEIGHT };
	const ek_color color = palette[state->color];
	const ek_point center = ek_rect_center(art);
	const double spread = ek_animation_value(state->spread);
	const double glow = ek_animation_value(state->glow);

	ek_painter_fill(painter, ek_view_bounds(self), CARD_RADIUS,
			ek_color_mix(EK_COLOR_SURFACE, color, 0.15 * glow));
	ek_painter_outline(painter, ek_view_bounds(self), CARD_RADIUS, 1 + 2 * glow,
			   ek_color_mix(EK_COLOR_SEPARATOR, color, glow));
	ek_painter_fill(painter, art, EK_CORNER_RADIUS, color);

	cairo_t *cr = ek_painter_cairo(painter, ek_color_with_alpha(EK_RGB(0xffffff), 0.24));
	for (int i = 0; i < RINGS; i++) {
		cairo_arc(cr, center.x + spread * (42 * i - 90), center.y, 18 * (i + 1), 0,
			  2 * M_PI);
		cairo_fill(cr);
	}
}

EK_DEFINE_CLASS(card, ek_view, EK_OVERRIDE(view, .draw = card_draw));

ek_view *card_create(ek_view *parent)
{
	ek_view *card = ek_new(card, parent);
	const double left = 2 * INSET, width = CARD_SIDE - 2 * left;

	ek_object_set_name(card, "card");
	ek_state(card, card)->spread = ek_animation_create(card, redraw, NULL);
	ek_state(card, card)->glow = ek_animation_create(card, redraw, NULL);
	ek_view_set_frame(add_label(card, "Drag, pinch and turn", EK_FONT_STRONG, EK_COLOR_TEXT),
			  (ek_rect){ left, 216, width, 24 });
	ek_view_set_frame(add_label(card, "Or tap, tap twice, and hold", EK_FONT_BODY,
				    EK_COLOR_TEXT_SECONDARY),
			  (ek_rect){ left, 240, width, 24 });
	return card;
}

void card_next_color(ek_view *card)
{
	struct card *state = ek_state(card, card);

	state->color = (state->color + 1) % (sizeof palette / sizeof palette[0]);
	ek_view_set_needs_display(card);
}

void card_toggle_rings(ek_view *card)
{
	struct card *state = ek_state(card, card);

	state->rings_are_spread = !state->rings_are_spread;
	ek_animation_start(
		state->spread, state->rings_are_spread,
		EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = 0.4, .bounce = 0.3));
}

void card_set_glows(ek_view *card, bool glows)
{
	ek_animation_start(ek_state(card, card)->glow, glows, NULL);
}

struct chip {
	ek_label *title, *detail;
	ek_animation *light;
};
EK_DECLARE_CLASS(chip);

static void chip_layout(ek_view *self)
{
	const double width = ek_view_bounds(self).width;

	ek_view_set_frame(ek_state(chip, self)->title, (ek_rect){ 0, 8, width, 22 });
	ek_view_set_frame(ek_state(chip, self)->detail, (ek_rect){ 0, 30, width, 18 });
}

EK_DEFINE_CLASS(chip, ek_view, EK_OVERRIDE(view, .layout = chip_layout));

static void show_light(ek_view *chip, double light, void *data)
{
	/* At rest it has the tokens themselves, which follow the theme as a mix would not. */
	const ek_color fill = ek_color_mix(EK_COLOR_SURFACE, EK_COLOR_ACCENT, 0.1 * light);
	const ek_color rim = ek_color_mix(EK_COLOR_SEPARATOR, EK_COLOR_ACCENT, light);

	ek_view_set_background(chip, light > 0 ? fill : EK_COLOR_SURFACE);
	ek_view_set_border(chip, 1, light > 0 ? rim : EK_COLOR_SEPARATOR);
}

ek_view *chip_create(ek_view *parent, const char *title, const char *detail)
{
	ek_view *chip = ek_new(chip, parent);
	struct chip *state = ek_state(chip, chip);

	state->title = add_label(chip, title, EK_FONT_BODY, EK_COLOR_TEXT);
	state->detail = add_label(chip, detail, EK_FONT_CAPTION, EK_COLOR_TEXT_SECONDARY);
	state->light = ek_animation_create(chip, show_light, NULL);
	ek_label_set_align(state->title, EK_ALIGN_CENTER);
	ek_label_set_align(state->detail, EK_ALIGN_CENTER);
	ek_view_set_corner_radius(chip, EK_CORNER_RADIUS);
	ek_view_set_interactive(chip, false);
	show_light(chip, 0, NULL);
	return chip;
}

void chip_set_detail(ek_view *chip, const char *detail)
{
	ek_label_set_text(ek_state(chip, chip)->detail, detail);
}

void chip_set_lit(ek_view *chip, bool lit)
{
	ek_animation *light = ek_state(chip, chip)->light;

	ek_animation_set(light, 1, 0);
	show_light(chip, 1, NULL);
	if (!lit)
		ek_animation_start(light, 0,
				   EK_STRUCT(ek_timing, .easing = EK_EASE_IN, .duration = 0.6));
}
