/* Painting stays right where cairo's states and numbers give out. */
#include "fixture/fixture.h"

#include <cairo.h>
#include <sys/resource.h>

static const ek_color red = EK_RGB(0xff0000), green = EK_RGB(0x00ff00), bare = EK_COLOR_WINDOW;

static void (*misdeed)(cairo_t *cairo);

static void vandal_draw(ek_view *self, ek_painter *painter)
{
	misdeed(ek_painter_cairo(painter, red));
}

static void canvas_draw(ek_view *self, ek_painter *painter)
{
	cairo_paint(ek_painter_cairo(painter, green));
}

EK_DECLARE_CLASS(vandal);
EK_DEFINE_SIZED_CLASS(vandal, ek_view, 0, EK_OVERRIDE(view, .draw = vandal_draw));
EK_DECLARE_CLASS(canvas);
EK_DEFINE_SIZED_CLASS(canvas, ek_view, 0, EK_OVERRIDE(view, .draw = canvas_draw));

static ek_view *add_parent(void)
{
	ek_view *parent = ek_view_create(content);

	ek_view_set_frame(parent, (ek_rect){ 100, 100, 200, 200 });
	return parent;
}

/* Only cairo can paint in it, through a clip path and a group. */
static ek_view *add_layered_parent(void)
{
	ek_view *parent = add_parent();

	ek_view_set_transform(parent, ek_transform_rotation(0.01));
	ek_view_set_clips(parent, true);
	ek_view_set_corner_radius(parent, 50);
	ek_view_set_alpha(parent, 0.9999);
	return parent;
}

static void expect_sibling_unharmed(ek_view *parent, void (*deed)(cairo_t *cairo))
{
	misdeed = deed;
	ek_view_set_frame(ek_new(vandal, parent), (ek_rect){ 50, 0, 20, 20 });
	ek_view_set_frame(ek_new(canvas, parent), (ek_rect){ 100, 100, 100, 100 });
	next_frame();
	assert_pixel(window, 250, 250, green);
	assert_pixel(window, 296, 296, ek_view_clips(parent) ? bare : green);
	ek_destroy(parent);
	next_frame();
}

static void save_and_clip(cairo_t *cairo)
{
	cairo_rectangle(cairo, 0, 0, 1, 1);
	cairo_clip(cairo);
	cairo_save(cairo);
}

static void make_error(cairo_t *cairo)
{
	cairo_scale(cairo, 0, 0);
}

TEST(a_save_or_a_group_that_a_view_leaves_open_does_not_reach_the_next_view)
{
	expect_sibling_unharmed(add_parent(), save_and_clip);
	expect_sibling_unharmed(add_parent(), cairo_push_group);
	expect_sibling_unharmed(add_layered_parent(), save_and_clip);
	expect_sibling_unharmed(add_layered_parent(), cairo_push_group);
}

TEST(an_error_of_one_view_is_logged_and_blanks_no_other)
{
	expect_sibling_unharmed(add_parent(), make_error);
	expect_client_bug("ek_painter_cairo");
	expect_sibling_unharmed(add_layered_parent(), make_error);
	expect_client_bug("ek_painter_cairo");
	expect_sibling_unharmed(add_layered_parent(), cairo_restore);
	expect_client_bug("ek_painter_cairo");
}

static cairo_t *kept;

static void keep_target(cairo_t *cairo)
{
	kept = cairo_reference(cairo);
}

TEST(a_context_that_is_kept_past_the_frame_cannot_reach_its_pixels)
{
	expect_sibling_unharmed(add_parent(), keep_target);
	cairo_paint(kept);
	assert_int_equal(cairo_status(kept), CAIRO_STATUS_SURFACE_FINISHED);
	cairo_destroy(kept);
}

TEST(a_scaled_view_past_the_range_of_cairo_is_filled_drawn_and_clipped)
{
	static const ek_rect huge = { -1e9, -1e9, 2e9, 1e9 + 50 };
	ek_view *parent = add_parent();
	ek_view *views[] = { ek_view_create(parent), ek_new(canvas, parent),
			     ek_view_create(parent) };

	ek_view_set_transform(parent, ek_transform_scale(0.5, 0.5));
	ek_view_set_background(views[0], green);
	ek_view_set_corner_radius(views[0], 8);
	ek_view_set_clips(views[2], true);
	ek_view_set_frame(ek_new(canvas, views[2]), (ek_rect){ 0, 0, 2e9, 2e9 });
	for (size_t i = 0; i < COUNT(views); i++) {
		ek_view_set_frame(views[i], huge);
		next_frame();
		assert_pixel(window, 0, 0, green);
		assert_pixel(window, 399, 174, green);
		assert_pixel(window, 200, 175, bare);
		ek_destroy(views[i]);
	}
}

static long peak_megabytes(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_maxrss / 1024;
}

/* The bitmap of this glyph would take 60 MB. */
TEST(huge_text_shows_without_a_bitmap_of_each_glyph)
{
	ek_view *parent = add_parent();
	ek_label *label = ek_label_create(parent, "█████");

	ek_label_set_font(label, EK_FONT_TITLE);
	ek_label_set_align(label, EK_ALIGN_CENTER);
	ek_label_set_color(label, green);
	ek_view_set_fills_parent(label, true);
	next_frame();

	const long before = peak_megabytes();
	ek_view_set_transform(parent, ek_transform_scale(450, 450));
	next_frame();
	assert_in_range(peak_megabytes() - before, 0, 30);
	assert_pixel(window, 200, 200, green);
}
