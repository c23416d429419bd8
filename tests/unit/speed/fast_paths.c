/* Each fast path gives the answer of the plain algorithm, which is written out here. */
#include "fixture/fixture.h"

#include <glib.h>
#include <math.h>

enum { SEEDS = 12, CROWD = 300, CHANGES = 40, REACH = 25 };

static GRand *dice;
static unsigned seed;

static int roll(int from, int to)
{
	return g_rand_int_range(dice, from, to + 1);
}

EK_DECLARE_CLASS(generous);

static bool reaches_further(ek_view *self, ek_point point, const ek_event *event)
{
	return ek_rect_contains(ek_rect_inset(ek_view_bounds(self), -REACH, -REACH), point);
}

EK_DEFINE_STATELESS_CLASS(generous, ek_view, EK_OVERRIDE(view, .point_inside = reaches_further));

static ek_rect random_frame(void)
{
	const int most = roll(0, 30) ? 24 : 300;

	return (ek_rect){ roll(-20, WINDOW_SIDE), roll(-20, 2 * WINDOW_SIDE), roll(0, most),
			  roll(0, most) };
}

static ek_view *add_random_view(ek_view *parent)
{
	ek_view *view = roll(0, 40) ? ek_view_create(parent) : ek_new(generous, parent);

	ek_view_set_frame(view, random_frame());
	ek_view_set_background(view, EK_RGB(roll(0, 0xffffff)));
	return view;
}

static ek_view *random_subview(ek_view *crowd)
{
	ek_view *view = ek_view_first_subview(crowd);

	for (int steps = roll(0, CROWD); steps > 0 && ek_view_next_sibling(view); steps--)
		view = ek_view_next_sibling(view);
	return view;
}

static void scroll(ek_view *crowd)
{
	const ek_rect bounds = ek_view_bounds(crowd);

	ek_view_set_bounds_origin(
		crowd, (ek_point){ bounds.x + roll(-1, 1) * roll(0, 1), bounds.y + roll(-9, 20) });
}

static void change_something(ek_view *crowd, bool turns)
{
	ek_view *view = random_subview(crowd);
	ek_view *inner = NULL;

	switch (roll(0, 11)) {
	case 0:
		ek_view_set_frame(view, random_frame());
		break;
	case 1:
		ek_view_insert_subview(crowd, add_random_view(NULL), view);
		break;
	case 2:
		ek_destroy(view);
		break;
	case 3:
		ek_view_set_hidden(view, !ek_view_is_hidden(view));
		break;
	case 4:
		inner = add_random_view(view);
		ek_view_set_frame(inner, (ek_rect){ roll(-40, 40), roll(-40, 40), 20, 20 });
		break;
	case 5:
		ek_view_set_clips(view, !ek_view_clips(view));
		break;
	case 6:
		ek_view_set_transform(view, turns ? ek_transform_rotation(roll(1, 6))
						  : ek_transform_translation(roll(-60, 60), 7));
		break;
	case 7:
		ek_view_set_background(view, EK_RGB(roll(0, 0xffffff)));
		break;
	default:
		scroll(crowd);
		break;
	}
}

static ek_view *make_crowd(void)
{
	ek_view *crowd = ek_view_create(content);

	ek_view_set_fills_parent(crowd, true);
	ek_view_set_clips(crowd, true);
	for (int i = 0; i < CROWD; i++)
		add_random_view(crowd);
	return crowd;
}

static void for_each_seed(void (*check)(ek_view *crowd), bool turns)
{
	for (seed = 1; seed <= SEEDS; seed++) {
		dice = g_rand_new_with_seed(seed);

		ek_view *crowd = make_crowd();
		for (int i = 0; i < CHANGES; i++) {
			change_something(crowd, turns);
			check(crowd);
		}
		ek_destroy(crowd);
		g_rand_free(dice);
	}
}

static ek_view *plain_hit(ek_view *view, ek_point point)
{
	if (ek_view_is_hidden(view) || !ek_view_point_inside(view, point, NULL))
		return NULL;
	for (ek_view *subview = ek_view_last_subview(view); subview;
	     subview = ek_view_previous_sibling(subview)) {
		ek_view *hit = plain_hit(subview, ek_view_convert_point(view, subview, point));

		if (hit)
			return hit;
	}
	return view;
}

static void check_hits(ek_view *crowd)
{
	for (int i = 0; i < 40; i++) {
		/* Corners, where rounding would tell, as well as points anywhere. */
		const ek_rect near = ek_view_frame(random_subview(crowd));
		const double off = ek_view_transform(random_subview(crowd)).xx == 1 ? 0 : 0.37;
		const ek_point point = { near.x + roll(-1, 1) * roll(0, 1) * near.width + off,
					 near.y + roll(0, 2) * near.height / 2 + off };

		if (ek_view_hit_test(crowd, point, NULL) != plain_hit(crowd, point))
			fail_msg("seed %u: another view is hit at (%g, %g)", seed, point.x,
				 point.y);
	}
}

TEST(a_hit_test_among_many_siblings_finds_what_a_walk_over_all_finds)
{
	for_each_seed(check_hits, true);
}

/* Back to front, pixel by pixel, hiding nothing. All edges here are on whole pixels. */
static void plain_paint(ek_color *pixels, ek_view *view, ek_rect clip)
{
	const ek_rect r = ek_view_convert_rect(view, NULL, ek_view_bounds(view));
	const double left = fmax(clip.x, r.x), right = fmin(clip.x + clip.width, r.x + r.width);
	const double top = fmax(clip.y, r.y), bottom = fmin(clip.y + clip.height, r.y + r.height);
	const ek_color color = ek_color_resolve(ek_view_background(view));

	if (ek_view_is_hidden(view))
		return;
	for (int y = (int)top; y < (int)bottom && color; y++) {
		for (int x = (int)left; x < (int)right; x++)
			pixels[y * WINDOW_SIDE + x] = color;
	}
	if (ek_view_clips(view))
		clip = (ek_rect){ left, top, right - left, bottom - top };
	ek_for_each_subview (subview, view)
		plain_paint(pixels, subview, clip);
}

static void check_pixels(ek_view *crowd)
{
	static ek_color expected[WINDOW_SIDE * WINDOW_SIDE];

	ek_headless_advance(app, 0.02);
	plain_paint(expected, EK_VIEW(window), ek_view_bounds(window));
	for (int i = roll(0, 6); i < WINDOW_SIDE * WINDOW_SIDE; i += 7) {
		if (ek_headless_pixel(window, i % WINDOW_SIDE, i / WINDOW_SIDE) != expected[i])
			fail_msg("seed %u: (%d, %d) is wrong", seed, i % WINDOW_SIDE,
				 i / WINDOW_SIDE);
	}
}

TEST(the_index_hidden_parts_and_scroll_copies_leave_the_pixels_of_a_plain_painter)
{
	for_each_seed(check_pixels, false);
}

/* A scale that is all but 1 sends a view through cairo, and moves nothing. */
static int difference_from_cairo(ek_view *view)
{
	const struct picture *fast = take_picture(window);

	ek_view_set_transform(view, ek_transform_scale(1 + 1e-12, 1 + 1e-12));

	const struct picture *plain = take_picture(window);
	ek_view_set_hidden(view, true);
	assert_in_range(compare_pictures(plain, take_picture(window)).pixels, 100, SIZE_MAX);
	ek_destroy(view);
	return compare_pictures(fast, plain).greatest;
}

TEST(text_from_kept_glyphs_looks_as_cairo_draws_it)
{
	const char *const texts[] = {
		"Waffle, fjord & AVATAR", "Två\nrader ÅÄÖ e\u0301", "שלום abc مرحبا",
		"a line that is much too long for the room that it has been given"
	};

	for (int scale = 1; scale <= 2; scale++) {
		ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_CONFIGURE,
						 .window = ek_window_id(window),
						 .configure.scale = scale));
		for (size_t i = 0; i < COUNT(texts) * (EK_FONT_MONO + 1); i++) {
			ek_label *label = ek_label_create(content, texts[i % COUNT(texts)]);

			ek_label_set_font(label, i / COUNT(texts));
			ek_view_set_frame(label, (ek_rect){ 10, 10, 200, 80 });
			assert_in_range(difference_from_cairo(EK_VIEW(label)), 0, 2);
		}
	}
}

TEST(round_corners_from_masks_look_as_cairo_draws_them)
{
	for (int radius = 1; radius < 80; radius += 7) {
		ek_view *view = ek_view_create(content);

		ek_view_set_frame(view, (ek_rect){ 10, 10, 200, 160 });
		ek_view_set_background(view, EK_RGB(0x000000));
		ek_view_set_corner_radius(view, radius);
		/* The two estimate a curve's coverage of a pixel in different ways. */
		assert_in_range(difference_from_cairo(view), 0, 32);
	}
}
