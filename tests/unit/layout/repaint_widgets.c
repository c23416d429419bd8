/* After any changes to a window of stock widgets, painting all of it again changes no pixel. */
#include "fixture/fixture.h"

#include <glib.h>

enum { WIDTH = 280, HEIGHT = 300, SEEDS = 3, STEPS = 30, VIEWS = 15 };

struct scene {
	GRand *random;
	bool framed;
	ek_window *window;
	ek_scroll_view *scroller;
	ek_stack *column, *row;
	ek_grid *grid;
	ek_label *label, *badge;
	ek_button *button;
	ek_switch *toggle;
	ek_checkbox *checkbox;
	ek_slider *slider;
	ek_segmented *segmented;
	ek_progress_bar *progress;
	ek_text_field *field;
	ek_text_view *editor;
	ek_view *views[VIEWS];
};

static int pick(const struct scene *scene, int count)
{
	return g_rand_int_range(scene->random, 0, count);
}

static const char *any_text(const struct scene *scene)
{
	static const char *const texts[] = {
		"",
		"j",
		"Jiffy wag",
		"Ångström, ça",
		"one\ntwo\nthree\nfour\nfive\nsix",
		"Enough words to need several lines, or an ellipsis, in so small a window",
	};

	return texts[pick(scene, COUNT(texts))];
}

static void configure_scene(const struct scene *scene, int width, int height, double scale)
{
	const ek_window_state state = pick(scene, 2) ? EK_WINDOW_ACTIVATED : 0;

	send_input((ek_input){ .type = EK_INPUT_CONFIGURE,
			       .window = ek_window_id(scene->window),
			       .configure = { width, height, scale, state, scene->framed } });
}

static void add_widgets(struct scene *scene)
{
	ek_view **next = scene->views;

	*next++ = EK_VIEW(scene->label = ek_label_create(scene->column, any_text(scene)));
	*next++ = EK_VIEW(scene->row = ek_stack_create(scene->column, EK_HORIZONTAL));
	*next++ = EK_VIEW(scene->button = ek_button_create(scene->row, "OK"));
	*next++ = EK_VIEW(scene->field = ek_text_field_create(scene->row));
	*next++ = ek_stack_add_spacer(scene->row);
	*next++ = EK_VIEW(scene->grid = ek_grid_create(scene->column, 2));
	*next++ = EK_VIEW(scene->toggle = ek_switch_create(scene->grid));
	*next++ = EK_VIEW(scene->slider = ek_slider_create(scene->grid));
	*next++ = EK_VIEW(scene->checkbox = ek_checkbox_create(scene->grid, "Check"));
	*next++ = EK_VIEW(scene->progress = ek_progress_bar_create(scene->grid));
	*next++ = EK_VIEW(scene->editor = ek_text_view_create(scene->column));
	*next++ = EK_VIEW(scene->segmented = ek_segmented_create(scene->column));
	*next++ = EK_VIEW(ek_label_create(scene->column, "Below"));
	*next++ = EK_VIEW(ek_button_create(scene->column, "Last"));
	*next++ = EK_VIEW(scene->badge = ek_label_create(ek_window_content(scene->window), "9"));
	ek_label_set_wraps(scene->label, true);
	ek_view_set_preferred_size(scene->editor, (ek_size){ -1, 70 });
	ek_segmented_add(scene->segmented, "One", EK_ICON_NONE);
	ek_segmented_add(scene->segmented, NULL, EK_ICON_SEARCH);
	ek_view_pin(scene->badge, EK_EDGE_NONE, (ek_insets){ 0 });
}

static void build_scene(struct scene *scene, double scale)
{
	scene->window = ek_window_create(app, "Scene", WIDTH, HEIGHT);
	scene->scroller = ek_scroll_view_create(ek_window_content(scene->window));
	/* With a margin, so that a scroll does not count as a change of every pixel. */
	ek_view_pin(scene->scroller, EK_EDGE_TOP | EK_EDGE_RIGHT | EK_EDGE_BOTTOM | EK_EDGE_LEFT,
		    (ek_insets){ 3, 5, 7, 9 });
	scene->column = ek_stack_create(scene->scroller, EK_VERTICAL);
	ek_scroll_view_set_content(scene->scroller, EK_VIEW(scene->column), EK_VERTICAL);
	add_widgets(scene);
	settle();
	configure_scene(scene, WIDTH, HEIGHT, scale);
	aim_at(scene->window);
	keyboard_enter(scene->window);
}

static void change_text(const struct scene *scene)
{
	const char *text = any_text(scene);

	switch (pick(scene, 6)) {
	case 0:
		ek_label_set_text(scene->label, text);
		break;
	case 1:
		ek_label_set_text(scene->badge, text);
		break;
	case 2:
		ek_button_set_title(scene->button, text);
		break;
	case 3:
		ek_text_field_set_text(scene->field, text);
		break;
	case 4:
		ek_text_view_set_text(scene->editor, text);
		break;
	default:
		ek_window_set_title(scene->window, text);
		break;
	}
}

static void change_values(const struct scene *scene)
{
	ek_switch_set_on(scene->toggle, pick(scene, 2));
	ek_checkbox_set_checked(scene->checkbox, pick(scene, 2));
	ek_slider_set_value(scene->slider, pick(scene, 100) / 99.0);
	ek_progress_bar_set_value(scene->progress, pick(scene, 100) / 99.0);
	ek_segmented_set_selected(scene->segmented, pick(scene, 2));
	ek_control_set_enabled(scene->button, pick(scene, 2));
}

static void change_layout(const struct scene *scene)
{
	ek_view *view = scene->views[pick(scene, VIEWS)];
	const double length = pick(scene, 60) / 3.0;

	switch (pick(scene, 8)) {
	case 0:
		ek_view_set_grow(view, pick(scene, 3));
		break;
	case 1:
		ek_view_set_align(view, EK_HORIZONTAL, (ek_align)pick(scene, 4));
		break;
	case 2:
		ek_view_set_hidden(view, !ek_view_is_hidden(view));
		break;
	case 3:
		ek_view_set_max_width(view, 10 * length);
		break;
	case 4:
		ek_stack_set_spacing(scene->column, length);
		break;
	case 5:
		ek_grid_set_columns(scene->grid, 1 + pick(scene, 3));
		break;
	case 6:
		ek_view_pin(scene->badge, (ek_edges)pick(scene, 16), (ek_insets){ .top = length });
		break;
	default:
		configure_scene(scene, WIDTH - pick(scene, 2) * 33, HEIGHT, 0);
		break;
	}
}

static void act_as_user(const struct scene *scene)
{
	static const ek_keysym keys[] = { EK_KEY_TAB, EK_KEY_LEFT, 'f', ' ' };
	const int x = pick(scene, WIDTH - 80) + 30, y = pick(scene, HEIGHT - 100) + 80;

	mouse_move(x, y);
	if (pick(scene, 2))
		click(x, y);
	press_key(keys[pick(scene, COUNT(keys))]);
}

static void scroll(const struct scene *scene)
{
	ek_scroll_view_set_offset(scene->scroller, (ek_point){ 0, pick(scene, 400) / 3.0 }, false);
}

/* Returns how many steps were painted in part only. */
static int run_trial(uint32_t seed, double scale, bool framed)
{
	static void (*const changes[])(const struct scene *) = { change_text, change_values,
								 change_layout, act_as_user,
								 scroll };
	struct scene scene = { .random = g_rand_new_with_seed(seed), .framed = framed };
	int partial_steps = 0;

	build_scene(&scene, scale);
	for (int step = 0; step < STEPS; step++) {
		for (int count = 1 + (pick(&scene, 4) == 0); count > 0; count--)
			changes[pick(&scene, COUNT(changes))](&scene);
		/* The two pictures are a frame apart, so all that moves must have come to rest. */
		pass_time(15);
		const struct picture *partial = take_picture(scene.window);
		const size_t damaged = ek_headless_damaged_pixels(scene.window);
		ek_view_set_needs_display(scene.window);
		const struct difference error =
			compare_pictures(partial, take_picture(scene.window));

		if (error.pixels)
			fail_at(HERE,
				"seed %u, step %d: %zu pixels in %g x %g at (%g, %g) are off by %d",
				seed, step, error.pixels, error.box.width, error.box.height,
				error.box.x, error.box.y, error.greatest);
		partial_steps += damaged < ek_headless_damaged_pixels(scene.window);
		free_pictures();
	}
	ek_destroy(scene.window);
	g_rand_free(scene.random);
	return partial_steps;
}

static void check_scale(double scale, bool framed)
{
	int partial_steps = 0;

	for (uint32_t seed = 1; seed <= SEEDS; seed++)
		partial_steps += run_trial(seed, scale, framed);
	/* Else the comparison would prove little. */
	assert_in_range(partial_steps, SEEDS * STEPS / 2, SEEDS * STEPS);
}

TEST(widgets_repaint_exactly_at_scale_1)
{
	check_scale(1, false);
}

TEST(widgets_repaint_exactly_at_scale_1_5)
{
	check_scale(1.5, false);
}

TEST(widgets_repaint_exactly_at_scale_2)
{
	check_scale(2, false);
}

TEST(widgets_in_a_frame_repaint_exactly_at_scale_1)
{
	check_scale(1, true);
}

TEST(widgets_in_a_frame_repaint_exactly_at_scale_1_5)
{
	check_scale(1.5, true);
}

TEST(widgets_in_a_frame_repaint_exactly_at_scale_2)
{
	check_scale(2, true);
}
