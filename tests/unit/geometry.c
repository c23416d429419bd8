/* Rectangles and transforms, and conversion between views. */
#include "fixture/fixture.h"

static const ek_point zero = { 0, 0 };

TEST(a_rectangle_contains_its_left_and_top_edges_only)
{
	const ek_rect rect = { 10, 20, 30, 40 };

	assert_true(ek_rect_contains(rect, (ek_point){ 10, 20 }));
	assert_false(ek_rect_contains(rect, (ek_point){ 40, 30 }));
	assert_false(ek_rect_contains(rect, (ek_point){ 20, 60 }));
	assert_false(ek_rect_contains(rect, (ek_point){ NAN, 30 }));
}

TEST(centre_and_distance_are_euclidean)
{
	assert_point(ek_rect_center((ek_rect){ 10, 20, 30, 40 }), 25, 40);
	assert_near(ek_point_distance((ek_point){ 1, 1 }, (ek_point){ -2, 5 }), 5);
}

TEST(an_inset_moves_each_edge_and_stops_at_no_size)
{
	const ek_rect rect = { 10, 20, 30, 40 };

	assert_rect(ek_rect_inset(rect, 5, -5), 15, 15, 20, 50);
	assert_near(ek_rect_inset(rect, 100, 0).width, 0);
}

TEST(a_positive_rotation_is_clockwise_on_the_screen)
{
	assert_point(ek_transform_point(ek_transform_rotation(M_PI / 2), (ek_point){ 1, 0 }), 0, 1);
}

TEST(then_applies_the_first_transform_first)
{
	const ek_transform shift = ek_transform_translation(10, 0);
	const ek_transform stretch = ek_transform_scale(2, 3);
	const ek_point point = { 1, 1 };

	assert_point(ek_transform_point(ek_transform_then(shift, stretch), point), 22, 3);
	assert_point(ek_transform_point(ek_transform_then(stretch, shift), point), 12, 3);
	assert_point(ek_transform_point(ek_transform_identity(), point), 1, 1);
}

TEST(an_inverse_undoes_its_transform)
{
	const ek_transform skewed = { 2, 0.5, -1, 3, 7, -9 };
	ek_transform inverse;

	assert_true(ek_transform_invert(skewed, &inverse));
	assert_point(ek_transform_point(skewed, (ek_point){ 4, 5 }), 10, 8);
	assert_point(ek_transform_point(inverse, (ek_point){ 10, 8 }), 4, 5);
}

TEST(a_singular_transform_has_no_inverse)
{
	ek_transform inverse = ek_transform_translation(1, 2);

	assert_false(ek_transform_invert((ek_transform){ 1, 2, 2, 4, 0, 0 }, &inverse));
	assert_point(ek_transform_point(inverse, zero), 1, 2);
}

TEST(a_transformed_rectangle_is_the_upright_one_around_it)
{
	const ek_rect rect = { -1, -1, 2, 2 };

	assert_rect(ek_transform_rect(ek_transform_rotation(M_PI / 4), rect), -M_SQRT2, -M_SQRT2,
		    2 * M_SQRT2, 2 * M_SQRT2);
	assert_rect(ek_transform_rect(ek_transform_scale(-2, 1), (ek_rect){ 1, 1, 2, 2 }), -6, 1, 4,
		    2);
}

TEST(bounds_have_the_size_of_the_frame_and_an_origin_of_their_own)
{
	ek_view *view = add_view(content, "view", 10, 20, 30, 40);

	assert_rect(ek_view_bounds(view), 0, 0, 30, 40);
	ek_view_set_bounds_origin(view, (ek_point){ 5, 6 });
	ek_view_set_frame(view, (ek_rect){ 1, 2, 50, 60 });
	ek_view_set_transform(view, ek_transform_scale(2, 2));
	assert_rect(ek_view_bounds(view), 5, 6, 50, 60);
	assert_rect(ek_view_frame(view), 1, 2, 50, 60);
}

TEST(points_convert_between_any_two_views_of_a_window)
{
	ek_view *left = add_view(content, "left", 10, 20, 100, 100);
	ek_view *inner = add_view(left, "inner", 1, 2, 10, 10);
	ek_view *right = add_view(content, "right", 200, 100, 100, 100);

	assert_point(ek_view_convert_point(inner, NULL, zero), 11, 22);
	assert_point(ek_view_convert_point(NULL, inner, zero), -11, -22);
	assert_point(ek_view_convert_point(inner, right, zero), -189, -78);
	assert_point(ek_view_convert_point(inner, inner, (ek_point){ 3, 4 }), 3, 4);
}

TEST(conversion_includes_the_bounds_origin)
{
	ek_view *scroller = add_view(content, "scroller", 10, 10, 100, 100);
	ek_view *row = add_view(scroller, "row", 0, 500, 100, 40);

	ek_view_set_bounds_origin(scroller, (ek_point){ 0, 480 });
	assert_point(ek_view_convert_point(row, NULL, zero), 10, 30);
	assert_point(ek_view_convert_point(NULL, scroller, (ek_point){ 10, 10 }), 0, 480);
}

TEST(conversion_turns_about_the_centre_of_the_frame)
{
	ek_view *view = add_view(content, "view", 100, 100, 100, 50);

	ek_view_set_transform(view, ek_transform_rotation(M_PI / 2));
	assert_point(ek_view_convert_point(view, NULL, (ek_point){ 50, 25 }), 150, 125);
	assert_point(ek_view_convert_point(view, NULL, zero), 175, 75);
	assert_rect(ek_view_convert_rect(view, NULL, ek_view_bounds(view)), 125, 75, 50, 100);
	ek_view_set_bounds_origin(view, (ek_point){ 7, 9 });
	assert_point(ek_view_convert_point(view, NULL, (ek_point){ 7, 9 }), 175, 75);
}

TEST(a_rectangle_does_not_grow_between_two_views_that_are_turned_alike)
{
	ek_view *turned = add_view(content, "turned", 100, 100, 100, 100);
	ek_view *a = add_view(turned, "a", 0, 0, 50, 50);
	ek_view *b = add_view(turned, "b", 50, 0, 50, 50);

	ek_view_set_transform(turned, ek_transform_rotation(0.6));
	assert_rect(ek_view_convert_rect(b, a, (ek_rect){ 0, 0, 10, 20 }), 50, 0, 10, 20);
}

TEST(a_touch_reports_its_position_through_a_transform)
{
	ek_view *view = add_view(content, "view", 100, 100, 100, 100);

	ek_view_set_transform(view, ek_transform_scale(2, 2));
	finger_down(0, 70, 90);
	expect_calls("view began");
	assert_point(spy(view)->last.touch.position, 10, 20);
}

TEST(converting_into_a_singular_view_gives_nan)
{
	ek_view *flat = add_view(content, "flat", 100, 100, 100, 100);

	ek_view_set_transform(flat, ek_transform_scale(0, 1));
	assert_true(isnan(ek_view_convert_point(NULL, flat, zero).x));
	assert_true(isnan(ek_view_convert_rect(NULL, flat, (ek_rect){ 0, 0, 1, 1 }).x));
}

TEST(conversion_works_in_a_tree_that_is_in_no_window)
{
	ek_view *top = add_view(NULL, "top", 50, 50, 100, 100);
	const ek_point point =
		ek_view_convert_point(add_view(top, "inner", 1, 2, 9, 9), NULL, zero);

	ek_destroy(top);
	assert_point(point, 1, 2);
}
