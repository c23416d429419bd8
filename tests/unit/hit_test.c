/* Hit-testing: which view a point belongs to. */
#include "fixture/fixture.h"

static ek_view *hit(double x, double y)
{
	return ek_view_hit_test(window, (ek_point){ x, y }, NULL);
}

TEST(the_deepest_view_at_the_point_is_hit)
{
	ek_view *outer = add_view(content, "outer", 50, 50, 200, 200);
	ek_view *inner = add_view(outer, "inner", 50, 50, 50, 50);

	assert_same(hit(110, 110), inner);
	assert_same(hit(60, 60), outer);
	assert_same(hit(10, 10), content);
	assert_same(hit(-1, 10), NULL);
}

TEST(of_overlapping_siblings_the_last_is_hit)
{
	ek_view *below = add_view(content, "below", 0, 0, 100, 100);
	ek_view *above = add_view(content, "above", 50, 50, 100, 100);

	assert_same(hit(75, 75), above);
	ek_view_add_subview(content, below);
	assert_same(hit(75, 75), below);
}

TEST(subviews_are_asked_from_last_to_first_until_one_answers)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 300, 300);
	ek_view *first = add_view(parent, "first", 0, 0, 100, 100);
	ek_view *second = add_view(parent, "second", 0, 0, 100, 100);
	ek_view *third = add_view(parent, "third", 200, 0, 100, 100);

	spy(parent)->records = spy(first)->records = HIT_TESTS;
	spy(second)->records = spy(third)->records = HIT_TESTS;
	assert_same(hit(10, 10), second);
	expect_calls("parent hit-test, parent point-inside, third hit-test, third point-inside, "
		     "second hit-test, second point-inside");
}

static void expect_refusal_before_any_question(ek_view *parent)
{
	ek_view *child = add_view(parent, "child", 0, 0, 100, 100);

	spy(parent)->records = spy(child)->records = HIT_TESTS;
	assert_same(ek_view_hit_test(parent, (ek_point){ 10, 10 }, NULL), NULL);
	expect_calls("parent hit-test");
	spy(parent)->records = 0;
	assert_same(hit(10, 10), content);
	expect_no_calls();
}

TEST(a_hidden_view_refuses_without_asking_itself_or_its_subviews)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 100, 100);

	ek_view_set_hidden(parent, true);
	expect_refusal_before_any_question(parent);
}

TEST(a_view_with_interaction_off_refuses_without_asking_itself_or_its_subviews)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 100, 100);

	ek_view_set_interactive(parent, false);
	expect_refusal_before_any_question(parent);
}

TEST(a_view_with_an_alpha_of_one_hundredth_refuses_without_asking_itself_or_its_subviews)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 100, 100);

	ek_view_set_alpha(parent, 0.01);
	expect_refusal_before_any_question(parent);
}

TEST(a_subview_outside_an_ancestor_is_not_hit_whether_or_not_that_clips)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 100, 100);
	ek_view *child = add_view(parent, "child", 80, 80, 100, 100);

	assert_same(hit(90, 90), child);
	spy(child)->records = HIT_TESTS;
	assert_same(hit(150, 150), content);
	ek_view_set_clips(parent, true);
	assert_same(hit(150, 150), content);
	expect_no_calls();
}

EK_DECLARE_CLASS(roomy);

static bool roomy_point_inside(ek_view *self, ek_point point, const ek_event *event)
{
	return ek_rect_contains(ek_rect_inset(ek_view_bounds(self), -60, -60), point);
}

EK_DEFINE_STATELESS_CLASS(roomy, ek_view, EK_OVERRIDE(view, .point_inside = roomy_point_inside));

TEST(overriding_point_inside_enlarges_the_target_and_reaches_outlying_subviews)
{
	ek_view *roomy = ek_new(roomy, content);
	ek_view *child = add_view(roomy, "child", 110, 0, 40, 40);

	ek_view_set_frame(roomy, (ek_rect){ 100, 100, 100, 100 });
	assert_same(hit(45, 150), roomy);
	assert_same(hit(35, 150), content);
	assert_same(hit(220, 110), child);
}

EK_DECLARE_CLASS(overlay);

static ek_view *overlay_hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	ek_view *found = ek_super(overlay, view)->hit_test(self, point, event);

	return found == self ? NULL : found;
}

EK_DEFINE_STATELESS_CLASS(overlay, ek_view, EK_OVERRIDE(view, .hit_test = overlay_hit_test));

TEST(overriding_hit_test_makes_an_overlay_that_touches_pass_through)
{
	add_view(content, "below", 0, 0, 200, 200);
	ek_view *overlay = ek_new(overlay, content);

	ek_view_set_frame(overlay, (ek_rect){ 0, 0, 200, 200 });
	add_view(overlay, "badge", 0, 0, 20, 20);
	tap(100, 100);
	expect_calls("below began, below ended");
	tap(10, 10);
	expect_calls("badge began, badge ended");
}

EK_DECLARE_CLASS(redirect);

static ek_view *redirect_hit_test(ek_view *self, ek_point point, const ek_event *event)
{
	note("asked at %g %g %s", point.x, point.y, event ? "for an event" : "by the program");
	return ek_view_previous_sibling(self);
}

EK_DEFINE_STATELESS_CLASS(redirect, ek_view, EK_OVERRIDE(view, .hit_test = redirect_hit_test));

TEST(overriding_hit_test_redirects_a_touch_to_another_view)
{
	ek_view *target = add_view(content, "target", 0, 0, 10, 10);
	ek_view *redirect = ek_new(redirect, content);

	ek_view_set_frame(redirect, (ek_rect){ 100, 100, 100, 100 });
	tap(130, 140);
	expect_calls("asked at 30 40 for an event, target began, target ended");
	assert_same(hit(300, 300), target);
	expect_calls("asked at 200 200 by the program");
}

TEST(bounds_are_half_open)
{
	ek_view *view = add_view(content, "view", 100, 100, 200, 200);

	assert_same(hit(100, 100), view);
	assert_same(hit(299.99, 299.99), view);
	assert_same(hit(300, 300), content);
	assert_same(hit(300, 150), content);
	assert_same(hit(150, 300), content);
	assert_same(hit(99.99, 150), content);
}

TEST(an_empty_view_is_never_hit)
{
	add_view(content, "empty", 100, 100, 0, 0);
	assert_same(hit(100, 100), content);
}

TEST(points_are_in_bounds_coordinates_with_the_origin_included)
{
	ek_view *scroller = add_view(content, "scroller", 0, 0, 100, 100);
	ek_view *row = add_view(scroller, "row", 0, 500, 100, 40);

	ek_view_set_bounds_origin(scroller, (ek_point){ 0, 490 });
	assert_same(hit(50, 5), scroller);
	assert_same(hit(50, 10), row);
	assert_same(hit(50, 50), scroller);
	assert_true(ek_view_point_inside(scroller, (ek_point){ 0, 490 }, NULL));
	assert_false(ek_view_point_inside(scroller, (ek_point){ 0, 0 }, NULL));
}

TEST(alpha_is_judged_for_each_view_and_not_multiplied)
{
	ek_view *outer = add_view(content, "outer", 0, 0, 100, 100);
	ek_view *inner = add_view(outer, "inner", 0, 0, 100, 100);

	ek_view_set_alpha(outer, 0.011);
	ek_view_set_alpha(inner, 0.011);
	assert_same(hit(10, 10), inner);
}

TEST(a_clear_background_and_a_rounded_corner_still_hit)
{
	ek_view *view = add_view(content, "view", 0, 0, 100, 100);

	ek_view_set_background(view, EK_COLOR_CLEAR);
	ek_view_set_corner_radius(view, 50);
	ek_view_set_clips(view, true);
	assert_same(hit(1, 1), view);
}

TEST(a_rotated_view_hits_in_its_rotated_shape)
{
	ek_view *diamond = add_view(content, "diamond", 150, 150, 100, 100);

	/* Its corners are now 70.7 from its centre along the axes. */
	ek_view_set_transform(diamond, ek_transform_rotation(M_PI / 4));
	assert_same(hit(200, 130), diamond);
	assert_same(hit(200, 129), content);
	assert_same(hit(270, 200), diamond);
	assert_same(hit(155, 155), content);
}

TEST(a_transform_applies_about_the_centre)
{
	ek_view *view = add_view(content, "view", 150, 150, 100, 100);

	ek_view_set_transform(view, ek_transform_scale(2, 0.5));
	assert_same(hit(100, 175), view);
	assert_same(hit(299, 224), view);
	assert_same(hit(99, 200), content);
	assert_same(hit(200, 174), content);
}

TEST(a_singular_transform_misses)
{
	ek_view *view = add_view(content, "view", 150, 150, 100, 100);

	ek_view_set_transform(view, ek_transform_scale(1, 0));
	assert_same(hit(200, 200), content);
}

TEST(labels_start_with_interaction_off_and_other_views_with_it_on)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 200, 200);
	ek_label *label = ek_label_create(panel, "Text");

	ek_view_set_frame(label, (ek_rect){ 0, 0, 100, 100 });
	assert_same(hit(10, 10), panel);
	ek_view_set_interactive(label, true);
	assert_same(hit(10, 10), label);

	assert_true(ek_view_is_interactive(ek_view_create(panel)));
	assert_true(ek_view_is_interactive(ek_stack_create(panel, EK_VERTICAL)));
	assert_true(ek_view_is_interactive(ek_button_create(panel, "OK")));
	assert_true(ek_view_is_interactive(ek_text_field_create(panel)));
}

TEST(a_disabled_control_is_hit_and_swallows_the_touch)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 200, 200);
	ek_button *button = ek_button_create(panel, "Save");

	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
	ek_control_add_target(button, EK_CONTROL_TOUCH_DOWN | EK_CONTROL_PRIMARY_ACTION, panel,
			      &save_action);
	ek_control_set_enabled(button, false);
	assert_same(hit(10, 10), button);
	tap(10, 10);
	expect_no_calls();
}

TEST(a_view_that_leaves_the_tree_while_it_is_asked_does_not_hide_its_siblings)
{
	ek_view *below = add_view(content, "below", 0, 0, 100, 100);
	ek_view *above = add_view(content, "above", 0, 0, 100, 100);

	spy(above)->refuses = "point-inside";
	on_call(above, "point-inside", ek_destroy, above);
	assert_same(hit(10, 10), below);
}

TEST(a_touch_is_hit_tested_once_when_it_comes_down)
{
	ek_view *view = add_view(content, "view", 0, 0, 100, 100);

	spy(view)->records |= HIT_TESTS;
	finger_down(0, 10, 10);
	finger_move(0, 20, 20);
	finger_up(0);
	expect_calls("view hit-test, view point-inside, view began, view moved, view ended");
}
