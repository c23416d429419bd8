/* Icons, drawn from an app's own view. */
#include "fixture/fixture.h"

#include <cairo.h>

static ek_icon shown;
static ek_rect place;

EK_DECLARE_CLASS(easel);

static void easel_draw(ek_view *self, ek_painter *painter)
{
	ek_painter_icon(painter, shown, place, EK_COLOR_ACCENT);
}

EK_DEFINE_STATELESS_CLASS(easel, ek_view, EK_OVERRIDE(view, .draw = easel_draw));

static const struct picture *show_in(ek_icon icon, ek_rect rect)
{
	ek_destroy(ek_view_first_subview(content));
	ek_view_set_fills_parent(ek_new(easel, content), true);
	shown = icon;
	place = rect;
	return take_picture(window);
}

static const struct picture *show(ek_icon icon)
{
	return show_in(icon, (ek_rect){ 20, 20, EK_ICON_SIZE, EK_ICON_SIZE });
}

TEST(each_stock_icon_is_unlike_the_others_and_stays_in_its_square)
{
	const struct picture *pictures[EK_ICON_MOON + 1];

	configure(window, 60, 60, 1);
	for (ek_icon icon = EK_ICON_NONE; icon < COUNT(pictures); icon++) {
		pictures[icon] = show(icon);
		for (ek_icon other = EK_ICON_NONE; other < icon; other++) {
			const struct difference found =
				compare_pictures(pictures[icon], pictures[other]);

			assert_true(found.pixels >= 10);
			assert_true(found.box.x >= 20 && found.box.x + found.box.width <= 40);
			assert_true(found.box.y >= 20 && found.box.y + found.box.height <= 40);
		}
	}
}

TEST(level_strokes_cover_whole_pixels_at_every_scale)
{
	static const double scales[] = { 1, 1.25, 1.5, 1.75, 2, 3 };

	for (size_t i = 0; i < COUNT(scales); i++) {
		configure(window, 60, 60, scales[i]);
		const struct picture *picture = show(EK_ICON_MENU);
		int inked = 0;

		for (int y = 0; y < picture->height; y++) {
			if (ek_headless_pixel(window, picture->width / 2, y) == picture->pixels[0])
				continue;
			assert_pixel(window, picture->width / 2, y, EK_COLOR_ACCENT);
			inked++;
		}
		assert_int_equal(inked, 3 * lround(1.5 * scales[i]));
	}
}

static void draw_flag(cairo_t *cairo, void *name)
{
	note("%s", (const char *)name);
	cairo_rectangle(cairo, 10, 0, 10, 5);
	cairo_fill(cairo);
	cairo_move_to(cairo, 5, 2);
	cairo_line_to(cairo, 5, 18);
}

TEST(an_apps_icon_gets_the_colour_and_the_pen_and_is_scaled_into_the_middle)
{
	static char name[] = "flag";

	show_in(ek_icon_register(draw_flag, name), (ek_rect){ 0, 0, 100, 40 });
	expect_calls("flag");
	assert_pixel(window, 50, 0, EK_COLOR_ACCENT);
	assert_pixel(window, 71, 0, EK_COLOR_WINDOW);
	assert_pixel(window, 39, 20, EK_COLOR_ACCENT);
	assert_pixel(window, 43, 20, EK_COLOR_WINDOW);
}

TEST(misuse_is_a_client_bug_and_draws_nothing)
{
	const struct picture *blank = show(EK_ICON_NONE);

	assert_int_equal(ek_icon_register(NULL, NULL), EK_ICON_NONE);
	expect_client_bug("ek_icon_register");
	assert_int_equal(compare_pictures(blank, show(EK_ICON_MOON + 1)).pixels, 0);
	expect_client_bug("ek_painter_icon");
	show_in(EK_ICON_ADD, (ek_rect){ NAN, 0, 20, 20 });
	expect_client_bug("ek_painter_icon");
	assert_int_equal(compare_pictures(blank, show_in(EK_ICON_ADD, (ek_rect){ 0 })).pixels, 0);
}
