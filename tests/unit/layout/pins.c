/* Views that keep to the edges of their parent. */
#include "blocks.h"

static const ek_insets insets = { .top = 10, .right = 20, .bottom = 30, .left = 40 };

TEST(a_view_in_a_corner_has_the_size_that_it_asks_for_and_follows_the_corner)
{
	ek_view *view = add_sized(content, 50, 60);

	ek_view_pin(view, EK_EDGE_RIGHT | EK_EDGE_BOTTOM, insets);
	next_frame();
	assert_rect(ek_view_frame(view), 330, 310, 50, 60);
	configure(window, 200, 300, 0);
	next_frame();
	assert_rect(ek_view_frame(view), 130, 210, 50, 60);
	ek_view_set_preferred_size(view, (ek_size){ 10, 20 });
	next_frame();
	assert_rect(ek_view_frame(view), 170, 250, 10, 20);
}

TEST(a_view_pinned_to_both_sides_gets_its_height_for_that_width_as_its_content_changes)
{
	ek_stack *bar = ek_stack_create(content, EK_VERTICAL);

	add_prose(bar, 700);
	ek_view_pin(bar, EK_EDGE_LEFT | EK_EDGE_RIGHT | EK_EDGE_BOTTOM, insets);
	next_frame();
	assert_rect(ek_view_frame(bar), 40, 340, 340, 30);
	add_prose(bar, 10);
	next_frame();
	assert_rect(ek_view_frame(bar), 40, 322, 340, 48);
}

TEST(a_free_axis_is_centred_on_a_whole_pixel_also_in_a_new_parent)
{
	ek_view *view = add_sized(NULL, 51, 20);

	ek_view_pin(view, EK_EDGE_NONE, (ek_insets){ 0 });
	ek_view_add_subview(content, view);
	next_frame();
	assert_rect(ek_view_frame(view), 174, 190, 51, 20);
	ek_view_add_subview(add_view(content, "small", 0, 0, 101, 100), view);
	next_frame();
	assert_rect(ek_view_frame(view), 25, 40, 51, 20);
}

TEST(four_edges_without_insets_is_filling_which_a_cap_narrows)
{
	const ek_edges all = EK_EDGE_TOP | EK_EDGE_RIGHT | EK_EDGE_BOTTOM | EK_EDGE_LEFT;
	ek_view *view = ek_view_create(content);

	ek_view_pin(view, all, insets);
	assert_rect(ek_view_frame(view), 40, 10, 340, 360);
	assert_false(ek_view_fills_parent(view));
	ek_view_pin(view, all, (ek_insets){ 0 });
	assert_true(ek_view_fills_parent(view));
	ek_view_set_max_width(view, 100);
	assert_rect(ek_view_frame(view), 150, 0, 100, 400);
}

TEST(a_parent_smaller_than_the_insets_leaves_an_empty_frame)
{
	ek_view *view = add_prose(content, 100);

	ek_view_pin(view, EK_EDGE_TOP | EK_EDGE_LEFT, insets);
	configure(window, 1, 1, 0);
	next_frame();
	assert_rect(ek_view_frame(view), 40, 10, 0, 0);
}

TEST(a_frame_ends_pinning_and_a_bad_pin_changes_nothing)
{
	ek_view *view = add_sized(content, 50, 60);

	ek_view_pin(view, EK_EDGE_RIGHT, insets);
	ek_view_set_frame(view, (ek_rect){ 1, 2, 3, 4 });
	ek_view_pin(view, EK_EDGE_TOP, (ek_insets){ .top = NAN });
	expect_client_bug("ek_view_pin");
	configure(window, 200, 300, 0);
	next_frame();
	assert_rect(ek_view_frame(view), 1, 2, 3, 4);
}

TEST(a_pinned_view_may_destroy_its_parent_while_it_is_measured)
{
	ek_view *parent = ek_view_create(content), *view = add_prose(parent, 10);

	ek_view_pin(view, EK_EDGE_TOP, insets);
	destroy_when_measured(view, parent);
	next_frame();
	assert_null(ek_view_first_subview(content));
}
