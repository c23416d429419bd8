/* What is painted, and that nothing else is. */
#include "fixture/fixture.h"

#include <cairo.h>

static const ek_color red = EK_RGB(0xff0000), green = EK_RGB(0x00ff00), blue = EK_RGB(0x0000ff);
static const ek_color black = EK_RGB(0), bare = EK_COLOR_WINDOW;

static ek_view *add_box(ek_view *parent, const char *name, ek_rect frame, ek_color color)
{
	ek_view *view = (add_view)(parent, name, frame);

	ek_view_set_background(view, color);
	return view;
}

static ek_view *add_red_square(void)
{
	return add_box(content, "square", (ek_rect){ 100, 100, 100, 100 }, red);
}

TEST(a_window_is_painted_once_and_whole_when_it_first_shows)
{
	assert_int_equal(ek_headless_frame_count(window), 1);
	assert_int_equal(ek_headless_damaged_pixels(window), WINDOW_SIDE * WINDOW_SIDE);
	assert_pixel(window, 0, 0, bare);
	assert_pixel(window, WINDOW_SIDE - 1, WINDOW_SIDE - 1, bare);
	assert_pixel(window, WINDOW_SIDE, 0, EK_COLOR_CLEAR);
	assert_pixel(window, 0, -1, EK_COLOR_CLEAR);
}

TEST(a_background_fills_exactly_the_frame)
{
	const struct picture *before = take_picture(window);

	add_red_square();
	const struct difference change = compare_pictures(before, take_picture(window));
	assert_rect(change.box, 100, 100, 100, 100);
	assert_pixel(window, 100, 100, red);
	assert_pixel(window, 199, 199, red);
}

TEST(subviews_cover_their_parent_and_later_siblings_cover_earlier_ones)
{
	ek_view *square = add_red_square();

	add_box(square, "inner", (ek_rect){ 0, 0, 60, 60 }, green);
	add_box(content, "sibling", (ek_rect){ 140, 140, 100, 100 }, blue);
	next_frame();
	assert_pixel(window, 110, 110, green);
	assert_pixel(window, 150, 150, blue);
	ek_view_add_subview(content, square);
	next_frame();
	assert_pixel(window, 150, 150, green);
}

TEST(a_subview_shows_outside_its_parent_unless_that_clips)
{
	ek_view *square = add_red_square();

	add_box(square, "inner", (ek_rect){ 90, 90, 50, 50 }, green);
	next_frame();
	assert_pixel(window, 220, 220, green);
	ek_view_set_clips(square, true);
	next_frame();
	assert_pixel(window, 199, 199, green);
	assert_pixel(window, 200, 200, bare);
}

TEST(hiding_or_destroying_a_view_uncovers_all_that_its_subtree_covered)
{
	ek_view *square = add_red_square();

	add_box(square, "inner", (ek_rect){ 150, 150, 50, 50 }, green);
	next_frame();
	ek_view_set_hidden(square, true);
	next_frame();
	assert_pixel(window, 260, 260, bare);
	ek_view_set_hidden(square, false);
	next_frame();
	assert_pixel(window, 260, 260, green);
	ek_destroy(square);
	next_frame();
	assert_pixel(window, 150, 150, bare);
	assert_pixel(window, 260, 260, bare);
}

TEST(alpha_applies_to_a_view_and_its_subviews_as_one_picture)
{
	ek_view_set_background(content, black);
	ek_view *square = add_red_square();

	add_box(square, "inner", (ek_rect){ 0, 0, 50, 50 }, blue);
	ek_view_set_alpha(square, 0.5);
	next_frame();
	/* Half of blue over black, with no red showing through. */
	assert_in_range(ek_headless_pixel(window, 110, 110), EK_RGB(0x7f), EK_RGB(0x80));
}

TEST(a_corner_radius_rounds_the_background_and_the_clip)
{
	ek_view *square = add_red_square();

	ek_view_set_corner_radius(square, 20);
	add_box(square, "inner", (ek_rect){ 50, 50, 50, 50 }, green);
	next_frame();
	assert_pixel(window, 101, 101, bare);
	assert_pixel(window, 120, 100, red);
	assert_pixel(window, 198, 198, green);
	ek_view_set_clips(square, true);
	next_frame();
	assert_pixel(window, 198, 198, bare);
}

TEST(a_border_lies_inside_the_bounds_and_over_the_subviews)
{
	ek_view *square = add_red_square();

	add_box(square, "inner", (ek_rect){ 0, 0, 100, 100 }, green);
	ek_view_set_border(square, 2, blue);
	next_frame();
	assert_pixel(window, 99, 150, bare);
	assert_pixel(window, 100, 150, blue);
	assert_pixel(window, 101, 150, blue);
	assert_pixel(window, 102, 150, green);
}

TEST(a_rotated_view_is_painted_where_it_is_hit)
{
	ek_view_set_transform(add_red_square(), ek_transform_rotation(M_PI / 4));
	next_frame();
	assert_pixel(window, 150, 85, red);
	assert_pixel(window, 105, 105, bare);
}

TEST(the_bounds_origin_scrolls_the_subviews_and_not_the_background)
{
	ek_view *square = add_red_square();

	add_box(square, "row", (ek_rect){ 0, 500, 100, 10 }, green);
	ek_view_set_clips(square, true);
	ek_view_set_bounds_origin(square, (ek_point){ 0, 480 });
	next_frame();
	assert_pixel(window, 150, 119, red);
	assert_pixel(window, 150, 120, green);
	assert_pixel(window, 150, 130, red);
}

TEST(edges_fall_on_device_pixels_at_every_scale)
{
	static const double scales[] = { 1, 1.25, 1.5, 2 };

	add_box(content, "box", (ek_rect){ 10.3, 10.3, 20.3, 20.3 }, red);
	for (size_t i = 0; i < COUNT(scales); i++) {
		const int first = (int)lround(10.3 * scales[i]),
			  end = (int)lround(30.6 * scales[i]);

		configure(window, 100, 100, scales[i]);
		next_frame();
		assert_pixel(window, first - 1, first, bare);
		assert_pixel(window, first, first, red);
		assert_pixel(window, end - 1, end - 1, red);
		assert_pixel(window, end - 1, end, bare);
	}
}

TEST(a_view_far_larger_than_the_window_or_far_outside_it_paints_right)
{
	add_box(content, "huge", (ek_rect){ -1e12, -1e12, 2e12, 2e12 }, red);
	add_box(content, "distant", (ek_rect){ 4294967296.0, 0, 100, 100 }, green);
	next_frame();
	assert_pixel(window, 10, 10, red);
	assert_pixel(window, 399, 399, red);
}

EK_DECLARE_CLASS(canvas);

static void canvas_draw(ek_view *self, ek_painter *painter)
{
	const ek_rect dirty = ek_painter_dirty_rect(painter);

	note("dirty %g %g %g %g", dirty.x, dirty.y, dirty.width, dirty.height);
	ek_painter_fill(painter, (ek_rect){ -50, -50, 500, 60 }, 0, red);
	ek_painter_clip(painter, (ek_rect){ 0, 20, 10, 10 });
	cairo_paint(ek_painter_cairo(painter, blue));
}

EK_DEFINE_STATELESS_CLASS(canvas, ek_view, EK_OVERRIDE(view, .draw = canvas_draw));

static ek_view *add_canvas(void)
{
	ek_view *canvas = ek_new(canvas, content);

	ek_view_set_frame(canvas, (ek_rect){ 100, 100, 100, 100 });
	ek_view_set_background(canvas, black);
	add_box(canvas, "inner", (ek_rect){ 50, 0, 10, 10 }, green);
	next_frame();
	expect_calls("dirty 0 0 100 100");
	return canvas;
}

TEST(draw_paints_over_the_background_under_the_subviews_and_inside_the_bounds)
{
	add_canvas();
	assert_pixel(window, 100, 100, red);
	assert_pixel(window, 99, 100, bare);
	assert_pixel(window, 200, 100, bare);
	assert_pixel(window, 155, 105, green);
	assert_pixel(window, 105, 125, blue);
	assert_pixel(window, 115, 125, black);
}

TEST(damage_to_part_of_a_view_is_all_that_is_drawn_and_reported)
{
	ek_view_set_needs_display_in(add_canvas(), (ek_rect){ 10, 20, 30, 5 });
	next_frame();
	expect_calls("dirty 10 20 30 5");
	assert_int_equal(ek_headless_damaged_pixels(window), 30 * 5);
}

TEST(only_views_that_meet_the_damage_are_drawn)
{
	ek_view *a = add_box(content, "a", (ek_rect){ 0, 0, 10, 10 }, red);
	ek_view *between = add_box(content, "between", (ek_rect){ 100, 100, 10, 10 }, red);
	ek_view *b = add_box(content, "b", (ek_rect){ 300, 300, 10, 10 }, red);

	next_frame();
	spy(a)->records = spy(between)->records = spy(b)->records = DRAWING;
	ek_view_set_background(a, green);
	ek_view_set_background(b, green);
	next_frame();
	expect_calls("a draw, b draw");
	assert_int_equal(ek_headless_damaged_pixels(window), 2 * 10 * 10);
}

TEST(a_move_damages_the_old_and_the_new_place_in_device_pixels)
{
	ek_view *box = add_box(content, "box", (ek_rect){ 0, 0, 10, 10 }, red);

	configure(window, 0, 0, 2);
	next_frame();
	ek_view_set_frame(box, (ek_rect){ 100, 100, 10, 10 });
	next_frame();
	assert_int_equal(ek_headless_damaged_pixels(window), 2 * 20 * 20);
	assert_pixel(window, 0, 0, bare);
	assert_pixel(window, 219, 219, red);
}

TEST(scrolling_draws_only_the_strip_that_appears)
{
	ek_view *scroller = ek_view_create(content);

	ek_view_set_frame(scroller, (ek_rect){ 100, 100, 100, 100 });
	ek_view_set_background(scroller, red);
	ek_view_set_clips(scroller, true);
	ek_view *staying = add_box(scroller, "staying", (ek_rect){ 0, 40, 100, 20 }, green);
	ek_view *coming = add_box(scroller, "coming", (ek_rect){ 0, 100, 100, 20 }, blue);

	next_frame();
	spy(staying)->records = spy(coming)->records = DRAWING;
	ek_view_set_bounds_origin(scroller, (ek_point){ 0, 10 });
	next_frame();
	expect_calls("coming draw");
	assert_pixel(window, 150, 130, green);
	assert_pixel(window, 150, 150, red);
	assert_pixel(window, 150, 190, blue);
}

TEST(a_view_that_is_destroyed_in_its_draw_does_not_keep_its_siblings_from_being_painted)
{
	ek_view *square = add_red_square();

	add_box(content, "sibling", (ek_rect){ 300, 300, 10, 10 }, green);
	on_call(square, "draw", ek_destroy, square);
	pass_time(1);
	assert_pixel(window, 150, 150, bare);
	assert_pixel(window, 305, 305, green);
}

TEST(a_change_is_painted_at_once_unless_a_frame_is_outstanding)
{
	ek_view *square = add_red_square();

	pass_time(1);
	const size_t frames = ek_headless_frame_count(window);
	ek_view_set_background(square, green);
	settle();
	assert_pixel(window, 150, 150, green);

	ek_view_set_background(square, black);
	settle();
	ek_view_set_background(square, blue);
	settle();
	assert_pixel(window, 150, 150, green);
	next_frame();
	assert_pixel(window, 150, 150, blue);
	assert_int_equal(ek_headless_frame_count(window), frames + 2);
}

static void expect_no_frame(void)
{
	const size_t frames = ek_headless_frame_count(window);

	pass_time(60);
	assert_int_equal(ek_headless_frame_count(window), frames);
	assert_true(ek_headless_is_idle(app));
}

TEST(an_idle_app_is_idle)
{
	ek_stack *column = ek_stack_create(content, EK_VERTICAL);

	ek_label_create(column, "Label");
	ek_button_create(column, "Button");
	ek_text_field_create(column);
	assert_false(ek_headless_is_idle(app));
	pass_time(0.1);
	assert_true(ek_headless_is_idle(app));
	expect_no_frame();
}

TEST(setting_what_is_already_set_paints_nothing)
{
	ek_view *square = add_red_square();
	ek_label *label = ek_label_create(content, "Text");

	ek_view_set_frame(label, (ek_rect){ 0, 0, 100, 30 });
	pass_time(1);
	ek_view_set_frame(square, ek_view_frame(square));
	ek_view_set_background(square, red);
	ek_view_set_alpha(square, 1);
	ek_view_set_hidden(square, false);
	ek_view_set_transform(square, ek_transform_identity());
	ek_view_set_bounds_origin(square, (ek_point){ 0, 0 });
	ek_label_set_text(label, "Text");
	expect_no_frame();
}

TEST(a_change_that_cannot_be_seen_paints_nothing)
{
	ek_view *hidden = add_red_square();
	ek_view *inner = add_box(hidden, "inner", (ek_rect){ 0, 0, 10, 10 }, red);
	ek_view *outside = add_box(content, "outside", (ek_rect){ 500, 0, 10, 10 }, red);

	ek_view_set_hidden(hidden, true);
	pass_time(1);
	ek_view_set_background(inner, green);
	ek_view_set_background(outside, green);
	expect_no_frame();
}

TEST(input_that_changes_nothing_paints_nothing)
{
	pass_time(1);
	const size_t frames = ek_headless_frame_count(window);
	tap(10, 10);
	click(20, 20);
	press_key('a');
	pass_time(1);
	assert_int_equal(ek_headless_frame_count(window), frames);
}

TEST(a_hidden_window_paints_nothing_until_it_shows_again)
{
	ek_view_set_hidden(window, true);
	add_red_square();
	spy(ek_view_first_subview(content))->records = DRAWING;
	pass_time(1);
	expect_no_calls();
	ek_view_set_hidden(window, false);
	next_frame();
	expect_calls("square draw");
	assert_pixel(window, 150, 150, red);
}

TEST(a_screenshot_that_cannot_be_written_is_an_error_that_names_the_file)
{
	assert_false(ek_headless_save_png(window, "/dev/null/shot.png"));
	expect_error("/dev/null/shot.png");
}
