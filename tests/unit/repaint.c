/* Painting only the damage gives the same picture as painting everything. Two windows get the same
 * random changes, and the second is painted whole at each frame. */
#include "fixture/fixture.h"

#include <glib.h>

enum { WIDTH = 96, HEIGHT = 64, VIEWS = 9, SEEDS = 25, FRAMES = 25 };

/* Each kind of scene allows all that the one before it does. */
enum kind { UPRIGHT, TRANSLUCENT, SLANTED };

/* Cairo paints rotated or scaled views, and its rounding depends a little on
 * the clip. These are the most by which a channel may differ, out of 255. */
static const int tolerances[] = { [UPRIGHT] = 0, [TRANSLUCENT] = 0, [SLANTED] = 16 };

struct trial {
	double scale;
	enum kind kind;
	uint32_t seed;
};

struct scene {
	enum kind kind;
	ek_window *window;
	ek_view *views[VIEWS];
	GRand *random;
};

enum change {
	MOVE,
	RESIZE,
	RECOLOR,
	FADE,
	TRANSFORM,
	CLIP,
	ROUND,
	BORDER,
	HIDE,
	REPARENT,
	REPLACE,
	SCROLL,
	CHANGE_COUNT,
};

static int pick(const struct scene *scene, int count)
{
	return g_rand_int_range(scene->random, 0, count);
}

/* Whole numbers take the painter's fast paths, and the others test its rounding. */
static double length(const struct scene *scene, double low, double high)
{
	const double value = g_rand_double_range(scene->random, low, high);

	return pick(scene, 2) ? round(value) : value;
}

static ek_point point_between(const struct scene *scene, double low, double high)
{
	const double x = length(scene, low, high);

	return (ek_point){ x, length(scene, low, high) };
}

static ek_color any_color(const struct scene *scene)
{
	static const ek_color alphas[] = { 0xff000000, 0xff000000, 0xff000000, 0x80000000, 0 };
	const ek_color alpha = alphas[pick(scene, COUNT(alphas))];

	return alpha ? alpha | (ek_color)pick(scene, 0x1000000) : EK_COLOR_CLEAR;
}

static ek_transform any_transform(const struct scene *scene)
{
	const ek_point amount = point_between(scene, -2, 2);

	switch (pick(scene, scene->kind == SLANTED ? 4 : 2)) {
	case 0:
		return ek_transform_identity();
	case 1:
		return ek_transform_translation(5 * amount.x, 5 * amount.y);
	case 2:
		return ek_transform_rotation(amount.x);
	default:
		return ek_transform_scale(amount.x, amount.y);
	}
}

static ek_view *any_parent(const struct scene *scene, int below)
{
	const int index = pick(scene, below + 2);

	return index < below ? scene->views[index] : ek_window_content(scene->window);
}

static ek_view *add_random_view(const struct scene *scene, int index)
{
	ek_view *parent = any_parent(scene, index);
	/* The last two are leaves that draw something of their own. */
	ek_view *view = index == VIEWS - 1   ? EK_VIEW(ek_label_create(parent, "Jiffy wag"))
			: index == VIEWS - 2 ? EK_VIEW(ek_button_create(parent, "OK"))
					     : ek_view_create(parent);
	const ek_point origin = point_between(scene, -8, 36);
	const ek_point size = point_between(scene, 12, 64);

	ek_view_set_frame(view, (ek_rect){ origin.x, origin.y, size.x, size.y });
	ek_view_set_background(view, any_color(scene));
	ek_view_set_clips(view, pick(scene, 2));
	return view;
}

static void change_geometry(const struct scene *scene, ek_view *view, enum change change)
{
	const ek_point step = point_between(scene, -12, 12);
	const ek_rect bounds = ek_view_bounds(view);
	ek_rect frame = ek_view_frame(view);

	if (change == SCROLL) {
		const double dx = pick(scene, 2) ? step.x : 0;

		ek_view_set_bounds_origin(view, (ek_point){ bounds.x + dx, bounds.y + step.y });
		return;
	}
	if (change == MOVE) {
		frame.x += step.x;
		frame.y += step.y;
	} else {
		frame.width = fmax(frame.width + step.x, 0);
		frame.height = fmax(frame.height + step.y, 0);
	}
	ek_view_set_frame(view, frame);
}

static void change_something(struct scene *scene)
{
	/* Scrolling has the most paths, so it gets a larger share. */
	const enum change change = pick(scene, 3) ? pick(scene, CHANGE_COUNT) : SCROLL;
	const int index = pick(scene, VIEWS);
	ek_view *view = scene->views[index];

	switch (change) {
	case RECOLOR:
		ek_view_set_background(view, any_color(scene));
		break;
	case FADE:
		ek_view_set_alpha(view, scene->kind == UPRIGHT ? pick(scene, 8) > 0
							       : fmin(pick(scene, 8) / 4.0, 1));
		break;
	case TRANSFORM:
		ek_view_set_transform(view, any_transform(scene));
		break;
	case CLIP:
		ek_view_set_clips(view, !ek_view_clips(view));
		break;
	case ROUND:
		ek_view_set_corner_radius(view, fmax(length(scene, -8, 16), 0));
		break;
	case BORDER:
		ek_view_set_border(view, fmax(length(scene, -2, 4), 0), EK_COLOR_ACCENT);
		break;
	case HIDE:
		ek_view_set_hidden(view, pick(scene, 3) == 0);
		break;
	case REPARENT:
		/* Only into an earlier view, which rules out a cycle. */
		ek_view_add_subview(any_parent(scene, index), view);
		break;
	case REPLACE:
		ek_destroy(scene->views[VIEWS - 1]);
		scene->views[VIEWS - 1] = add_random_view(scene, VIEWS - 1);
		break;
	default:
		change_geometry(scene, view, change);
		break;
	}
}

static struct scene build_scene(struct trial trial)
{
	struct scene scene = { .kind = trial.kind,
			       .window = ek_window_create(app, "Scene", WIDTH, HEIGHT),
			       .random = g_rand_new_with_seed(trial.seed) };

	for (int i = 0; i < VIEWS; i++)
		scene.views[i] = add_random_view(&scene, i);
	settle();
	configure(scene.window, WIDTH, HEIGHT, trial.scale);
	return scene;
}

static void change_scene(struct scene *scene)
{
	for (int changes = 1 + pick(scene, 3); changes > 0; changes--)
		change_something(scene);
}

static void finish_scene(struct scene *scene)
{
	ek_destroy(scene->window);
	g_rand_free(scene->random);
}

/* Returns how many frames were painted in part only. */
static int run_trial(struct trial trial)
{
	struct scene partial = build_scene(trial);
	struct scene whole = build_scene(trial);
	const struct picture *before = take_picture(partial.window);
	const size_t all = (size_t)before->width * before->height;
	int partial_frames = 0;

	for (int frame = 0; frame < FRAMES; frame++) {
		change_scene(&partial);
		change_scene(&whole);
		ek_view_set_needs_display(whole.window);
		const struct picture *after = take_picture(partial.window);
		const struct difference error = compare_pictures(after, take_picture(whole.window));
		const size_t changed = compare_pictures(before, after).pixels;
		const size_t reported = ek_headless_damaged_pixels(partial.window);

		assert_int_equal(ek_headless_damaged_pixels(whole.window), all);
		if (error.greatest > tolerances[trial.kind])
			fail_at(HERE,
				"seed %u, frame %d: %zu pixels in %g x %g at (%g, %g) are off by "
				"up to %d",
				trial.seed, frame, error.pixels, error.box.width, error.box.height,
				error.box.x, error.box.y, error.greatest);
		if (changed > reported)
			fail_at(HERE, "seed %u, frame %d: %zu pixels changed, %zu were reported",
				trial.seed, frame, changed, reported);
		partial_frames += changed > 0 && reported < all;
		before = after;
	}
	finish_scene(&partial);
	finish_scene(&whole);
	free_pictures();
	return partial_frames;
}

static void check_scale(double scale, enum kind kind)
{
	int partial_frames = 0;

	for (uint32_t seed = 1; seed <= SEEDS; seed++)
		partial_frames += run_trial((struct trial){ scale, kind, seed });
	/* Else the comparison would prove little. */
	assert_true(partial_frames > SEEDS * FRAMES / 3);
}

TEST(a_partial_repaint_equals_a_full_one_at_scale_1)
{
	check_scale(1, UPRIGHT);
}

TEST(a_partial_repaint_equals_a_full_one_at_scale_1_5)
{
	check_scale(1.5, UPRIGHT);
}

TEST(a_partial_repaint_equals_a_full_one_at_scale_2)
{
	check_scale(2, UPRIGHT);
}

TEST(a_partial_repaint_of_translucent_views_matches_a_full_one_at_each_scale)
{
	check_scale(1, TRANSLUCENT);
	check_scale(1.5, TRANSLUCENT);
	check_scale(2, TRANSLUCENT);
}

TEST(a_partial_repaint_of_rotated_and_scaled_views_matches_a_full_one_at_scale_1)
{
	check_scale(1, SLANTED);
}

TEST(a_partial_repaint_of_rotated_and_scaled_views_matches_a_full_one_at_scale_1_5)
{
	check_scale(1.5, SLANTED);
}

TEST(a_partial_repaint_of_rotated_and_scaled_views_matches_a_full_one_at_scale_2)
{
	check_scale(2, SLANTED);
}
