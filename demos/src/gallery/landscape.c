#include "landscape.h"

#include <cairo.h>
#include <glib.h>
#include <math.h>

enum { WIDTH = 640, HEIGHT = 280, SCALE = 2, RIDGES = 3 };

static const struct palette {
	const char *name;
	uint32_t zenith, horizon, sun, land;
	ek_point sun_at;
} palettes[DAYTIMES] = {
	[DAWN] = { "Dawn", 0x7f9fe0, 0xffd9b8, 0xfff4d6, 0x2b3a6b, { 230, 130 } },
	[NOON] = { "Noon", 0x4a9be8, 0xd6efff, 0xffffff, 0x14524a, { 220, 92 } },
	[DUSK] = { "Dusk", 0x35296b, 0xff9a76, 0xffd9a0, 0x1c1638, { 450, 130 } },
};

static void add_stop(cairo_pattern_t *gradient, double offset, uint32_t rgb)
{
	cairo_pattern_add_color_stop_rgb(gradient, offset, (rgb >> 16 & 0xff) / 255.0,
					 (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0);
}

static void fill(cairo_t *cr, uint32_t top, uint32_t bottom)
{
	cairo_pattern_t *gradient = cairo_pattern_create_linear(0, 0, 0, HEIGHT * 0.75);
	add_stop(gradient, 0, top);
	add_stop(gradient, 1, bottom);
	cairo_set_source(cr, gradient);
	cairo_fill(cr);
	cairo_pattern_destroy(gradient);
}

/* The colour of land that far into the haze, from 0 to 1. */
static uint32_t hazy(const struct palette *palette, double distance)
{
	return ek_color_mix(EK_RGB(palette->land), EK_RGB(palette->horizon), distance);
}

static void draw(cairo_t *cr, const struct palette *palette)
{
	cairo_rectangle(cr, 0, 0, WIDTH, HEIGHT);
	fill(cr, palette->zenith, palette->horizon);
	cairo_arc(cr, palette->sun_at.x, palette->sun_at.y, 26, 0, 2 * G_PI);
	fill(cr, palette->sun, palette->sun);

	cairo_move_to(cr, 110, 230);
	cairo_curve_to(cr, 220, 190, 285, 130, 325, 78);
	cairo_line_to(cr, 365, 78);
	cairo_curve_to(cr, 405, 130, 470, 190, 580, 230);
	fill(cr, hazy(palette, 0.2), hazy(palette, 0.65));

	for (int ridge = 0; ridge < RIDGES; ridge++) {
		cairo_move_to(cr, 0, HEIGHT);
		for (int x = 0; x <= WIDTH; x += 2)
			cairo_line_to(cr, x,
				      196 + 26 * ridge + 12 * sin(x / 70.0 + 2.2 * ridge) +
					      4 * sin(x / 27.0 + ridge));
		cairo_line_to(cr, WIDTH, HEIGHT);
		uint32_t color = hazy(palette, 0.2 * (RIDGES - 1 - ridge));
		fill(cr, color, color);
	}
}

ek_image_view *add_landscape(ek_view *parent, enum daytime time)
{
	cairo_surface_t *surface =
		cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH * SCALE, HEIGHT * SCALE);
	cairo_surface_set_device_scale(surface, SCALE, SCALE);
	cairo_t *cr = cairo_create(surface);
	draw(cr, &palettes[time]);
	cairo_destroy(cr);

	ek_image_view *view = ek_image_view_create(parent);
	ek_object_set_name(view, palettes[time].name);
	ek_image_view_set_surface(view, surface);
	ek_image_view_set_mode(view, EK_IMAGE_FILL);
	cairo_surface_destroy(surface);
	return view;
}
