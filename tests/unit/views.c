/* The view tree, layout, and the misuse that they refuse. */
#include "fixture/fixture.h"

static void note_subviews(ek_view *view)
{
	ek_for_each_subview (subview, view)
		note("%s", ek_object_name(subview));
}

static ek_view *add_small(ek_view *parent, const char *name)
{
	return add_view(parent, name, 1, 2, 30, 40);
}

/* Returns the deepest of that many nested views. */
static ek_view *nest(ek_view *top, int levels)
{
	for (int i = 0; i < levels; i++) {
		top = ek_view_create(top);
		assert_non_null(top);
		ek_view_set_frame(top, (ek_rect){ 0, 0, 50, 50 });
	}
	return top;
}

TEST(a_new_view_is_shown_opaque_clear_and_unclipped)
{
	ek_view *view = ek_view_create(content);

	assert_false(ek_view_is_hidden(view));
	assert_false(ek_view_clips(view));
	assert_false(ek_view_fills_parent(view));
	assert_near(ek_view_alpha(view), 1);
	assert_int_equal(ek_view_background(view), EK_COLOR_CLEAR);
	assert_point(ek_transform_point(ek_view_transform(view), (ek_point){ 3, 4 }), 3, 4);
}

TEST(subviews_run_from_the_bottom_one_to_the_top_one)
{
	ek_view *a = add_small(content, "a");
	ek_view *b = add_small(content, "b");
	ek_view *c = add_small(content, "c");

	note_subviews(content);
	expect_calls("a, b, c");
	assert_same(ek_view_last_subview(content), c);
	assert_same(ek_view_previous_sibling(c), b);
	assert_same(ek_view_previous_sibling(a), NULL);

	assert_true(ek_view_insert_subview(content, c, a));
	note_subviews(content);
	expect_calls("c, a, b");
	assert_true(ek_view_insert_subview(content, a, NULL));
	ek_destroy(b);
	note_subviews(content);
	expect_calls("c, a");
}

TEST(inserting_below_a_view_that_is_no_subview_is_a_client_bug)
{
	ek_view *a = add_small(content, "a");
	ek_view *b = add_small(content, "b");

	assert_false(ek_view_insert_subview(content, a, add_small(b, "stranger")));
	expect_client_bug("ek_view_insert_subview");
	note_subviews(content);
	expect_calls("a, b");
}

TEST(a_view_contains_itself_and_what_lies_below_it)
{
	ek_view *outer = add_small(content, "outer");
	ek_view *inner = add_small(outer, "inner");

	assert_true(ek_view_contains(outer, outer));
	assert_true(ek_view_contains(window, inner));
	assert_false(ek_view_contains(inner, outer));
	assert_false(ek_view_contains(outer, NULL));
}

TEST(a_subtree_hears_when_it_joins_or_leaves_a_window_but_not_when_it_moves_within_one)
{
	ek_view *outer = ek_view_create(NULL);
	ek_view *inner = add_small(outer, "inner");

	spy(inner)->records = PLACEMENT;
	ek_view_add_subview(content, outer);
	expect_calls("inner window-changed");
	assert_same(ek_view_window(inner), window);
	ek_view_add_subview(ek_view_create(content), outer);
	expect_no_calls();
	ek_view_detach(outer);
	expect_calls("inner window-changed");
	assert_same(ek_view_window(inner), NULL);
	ek_destroy(outer);
}

TEST(layout_runs_once_before_the_next_paint_however_often_it_is_asked_for)
{
	ek_view *view = add_small(content, "view");

	next_frame();
	spy(view)->records = LAYOUT | DRAWING;
	ek_view_set_needs_layout(view);
	ek_view_set_needs_display(view);
	ek_view_set_needs_layout(view);
	expect_no_calls();
	pass_time(1);
	expect_calls("view layout, view draw");
}

TEST(layout_if_needed_runs_what_is_due_from_the_top_down)
{
	ek_view *outer = add_small(content, "outer");
	ek_view *inner = add_small(outer, "inner");

	next_frame();
	spy(outer)->records = spy(inner)->records = LAYOUT;
	ek_view_set_needs_layout(inner);
	ek_view_set_needs_layout(outer);
	ek_view_layout_if_needed(content);
	ek_view_layout_if_needed(content);
	expect_calls("outer layout, inner layout");
}

TEST(a_new_size_asks_for_layout_and_a_new_place_does_not)
{
	ek_view *view = add_small(content, "view");

	next_frame();
	spy(view)->records = LAYOUT;
	ek_view_set_frame(view, (ek_rect){ 9, 9, 30, 40 });
	next_frame();
	expect_no_calls();
	ek_view_set_frame(view, (ek_rect){ 9, 9, 31, 40 });
	next_frame();
	expect_calls("view layout");
}

TEST(a_view_fills_its_parent_until_it_is_given_a_frame)
{
	ek_view *view = ek_view_create(content);

	ek_view_set_fills_parent(view, true);
	configure(window, 300, 200, 0);
	next_frame();
	assert_rect(ek_view_frame(view), 0, 0, 300, 200);
	ek_view_set_frame(view, (ek_rect){ 1, 2, 3, 4 });
	configure(window, 250, 150, 0);
	next_frame();
	assert_false(ek_view_fills_parent(view));
	assert_rect(ek_view_frame(view), 1, 2, 3, 4);
}

TEST(a_preferred_size_overrides_what_a_view_asks_for_side_by_side)
{
	ek_button *button = ek_button_create(content, "OK");
	const ek_size natural = ek_view_measure(button, EK_UNBOUNDED);

	ek_view_set_preferred_size(button, (ek_size){ 300, -1 });
	assert_near(ek_view_measure(button, EK_UNBOUNDED).width, 300);
	assert_near(ek_view_measure(button, EK_UNBOUNDED).height, natural.height);
}

TEST(making_a_view_its_own_ancestor_is_a_client_bug_that_changes_nothing)
{
	ek_view *outer = add_small(content, "outer");
	ek_view *inner = add_small(add_small(outer, "middle"), "inner");

	make_first(inner);
	assert_false(ek_view_add_subview(outer, outer));
	expect_client_bug("ek_view_add_subview");
	assert_false(ek_view_insert_subview(inner, outer, NULL));
	expect_client_bug("ek_view_insert_subview");
	assert_same(ek_view_superview(outer), content);
	assert_same(ek_view_first_subview(inner), NULL);
	assert_true(ek_responder_is_first(inner));
}

TEST(a_window_cannot_be_a_subview)
{
	ek_window *other = add_window("other", 100, 100);

	assert_false(ek_view_add_subview(content, other));
	expect_client_bug("ek_view_add_subview");
	assert_same(ek_view_superview(other), NULL);
}

/* The window and its content are two of the levels. */
enum { ROOM_BELOW_CONTENT = EK_MAX_VIEW_DEPTH - 2 };

TEST(a_tree_of_the_greatest_depth_is_hit_painted_and_climbed)
{
	ek_view *deepest = add_view(nest(content, ROOM_BELOW_CONTENT - 1), "deepest", 0, 0, 50, 50);

	ek_view_set_background(deepest, EK_RGB(0x123456));
	spy(window)->records = USUAL;
	next_frame();
	assert_pixel(window, 10, 10, EK_RGB(0x123456));
	tap(10, 10);
	expect_calls("deepest began, window began, deepest ended, window ended");
}

TEST(creating_a_view_one_level_deeper_is_a_client_bug)
{
	ek_view *deepest = nest(content, ROOM_BELOW_CONTENT);

	assert_null(ek_view_create(deepest));
	expect_client_bug("ek_view_create");
	assert_same(ek_view_first_subview(deepest), NULL);
}

TEST(the_depth_of_a_subtree_counts_when_it_is_added)
{
	ek_view *deep = nest(content, ROOM_BELOW_CONTENT - 10);
	ek_view *branch = ek_view_create(content);

	nest(branch, 10);
	assert_false(ek_view_add_subview(deep, branch));
	expect_client_bug("ek_view_add_subview");
	assert_same(ek_view_superview(branch), content);
	assert_true(ek_view_add_subview(ek_view_superview(deep), branch));
}

static const double non_numbers[] = { NAN, INFINITY, -INFINITY };

TEST(a_frame_that_is_not_finite_or_has_a_negative_size_is_a_client_bug_that_changes_nothing)
{
	static const ek_rect frames[] = {
		{ NAN, 0, 1, 1 },      { 0, NAN, 1, 1 },       { 0, 0, NAN, 1 }, { 0, 0, 1, NAN },
		{ 0, 0, INFINITY, 1 }, { -INFINITY, 0, 1, 1 }, { 0, 0, -1, 1 },	 { 0, 0, 1, -1 },
	};
	ek_view *view = add_small(content, "view");

	for (size_t i = 0; i < COUNT(frames); i++) {
		ek_view_set_frame(view, frames[i]);
		expect_client_bug("ek_view_set_frame");
		assert_rect(ek_view_frame(view), 1, 2, 30, 40);
	}
}

TEST(an_origin_or_a_transform_that_is_not_finite_is_a_client_bug_that_changes_nothing)
{
	ek_view *view = add_small(content, "view");

	for (size_t i = 0; i < COUNT(non_numbers); i++) {
		ek_view_set_bounds_origin(view, (ek_point){ 5, non_numbers[i] });
		expect_client_bug("ek_view_set_bounds_origin");
		ek_view_set_transform(view, (ek_transform){ 2, 0, 0, 2, 0, non_numbers[i] });
		expect_client_bug("ek_view_set_transform");
		ek_view_set_transform(view, (ek_transform){ 2, non_numbers[i], 0, 2, 0, 0 });
		expect_client_bug("ek_view_set_transform");
		assert_point(ek_view_convert_point(view, NULL, (ek_point){ 0, 0 }), 1, 2);
	}
}

TEST(a_nan_in_any_other_measure_is_a_client_bug_that_changes_nothing)
{
	ek_view *view = add_small(content, "view");
	ek_stack *stack = ek_stack_create(content, EK_VERTICAL);

	pass_time(1);
	ek_view_set_alpha(view, NAN);
	expect_client_bug("ek_view_set_alpha");
	ek_view_set_corner_radius(view, NAN);
	expect_client_bug("ek_view_set_corner_radius");
	ek_view_set_border(view, NAN, EK_COLOR_BORDER);
	expect_client_bug("ek_view_set_border");
	ek_view_set_preferred_size(view, (ek_size){ NAN, 1 });
	expect_client_bug("ek_view_set_preferred_size");
	ek_view_set_needs_display_in(view, (ek_rect){ 0, 0, NAN, 1 });
	expect_client_bug("ek_view_set_needs_display_in");
	ek_stack_set_spacing(stack, NAN);
	expect_client_bug("ek_stack_set_spacing");
	ek_stack_set_padding(stack, (ek_insets){ 0, NAN, 0, 0 });
	expect_client_bug("ek_stack_set_padding");
	assert_near(ek_view_alpha(view), 1);
	assert_true(ek_headless_is_idle(app));
}
