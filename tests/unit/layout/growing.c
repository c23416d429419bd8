/* How a stack shares room that is spare or short. */
#include "blocks.h"

static ek_view *growing(ek_view *view, double weight)
{
	ek_view_set_grow(view, weight);
	return view;
}

TEST(growing_views_share_what_is_left_by_weight)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);
	ek_view *one = growing(add_prose(row, 20), 1);
	ek_view *fixed = add_prose(row, 34);
	ek_view *two = growing(add_prose(row, 5), 2);

	next_frame();
	assert_rect(ek_view_frame(one), 0, 0, 50, 200);
	assert_rect(ek_view_frame(fixed), 58, 0, 34, 200);
	assert_rect(ek_view_frame(two), 100, 0, 100, 200);
}

TEST(a_growing_view_keeps_what_it_asks_for_while_there_is_room_and_stops_at_its_cap)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);
	ek_view *wide = growing(add_prose(row, 120), 1);
	ek_view *capped = growing(add_prose(row, 0), 1);
	ek_view *rest = growing(add_prose(row, 0), 1);

	ek_view_set_max_width(capped, 14);
	next_frame();
	assert_rect(ek_view_frame(wide), 0, 0, 120, 200);
	assert_rect(ek_view_frame(capped), 128, 0, 14, 200);
	assert_rect(ek_view_frame(rest), 150, 0, 50, 200);
}

TEST(a_spacer_pushes_what_follows_to_the_end_and_lets_input_pass)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);

	ek_stack_add_spacer(column);
	ek_view *last = add_sized(column, 50, 30);
	next_frame();
	assert_rect(ek_view_frame(last), 0, 170, 200, 30);
	assert_same(ek_view_hit_test(column, (ek_point){ 5, 5 }, NULL), column);
}

TEST(a_row_asks_each_view_for_its_height_at_the_width_that_it_gets)
{
	ek_stack *row = ek_stack_create(add_framed_stack(EK_VERTICAL), EK_HORIZONTAL);
	ek_view *text = growing(add_prose(row, 350), 1);
	ek_view *button = add_prose(row, 92);

	next_frame();
	assert_rect(ek_view_frame(row), 0, 0, 200, 40);
	assert_rect(ek_view_frame(text), 0, 0, 100, 40);
	assert_rect(ek_view_frame(button), 108, 0, 92, 40);
}

TEST(in_a_short_row_the_widest_give_first_and_a_preferred_width_stays)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);
	ek_view *views[] = { add_prose(row, 300), add_sized(row, 80, 10), add_prose(row, 20),
			     add_prose(row, 90) };
	const double widths[] = { 50, 80, 20, 50 };

	ek_stack_set_spacing(row, 0);
	next_frame();
	for (size_t i = 0; i < COUNT(views); i++)
		assert_near(ek_view_frame(views[i]).width, widths[i]);
}

TEST(a_long_neighbour_does_not_squeeze_a_growing_view_out)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);

	add_prose(row, 500);
	ek_view *field = growing(add_prose(row, 160), 1);
	next_frame();
	assert_rect(ek_view_frame(field), 152, 0, 48, 200);
}

TEST(in_a_short_column_only_growing_views_give)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);
	ek_view *body = growing(add_prose(column, 9000), 1);
	ek_view *footer = add_prose(column, 2000);

	next_frame();
	assert_rect(ek_view_frame(footer), 0, 100, 200, 100);
	ek_view_set_grow(body, 0);
	next_frame();
	assert_rect(ek_view_frame(footer), 0, 458, 200, 100);
}

TEST(shares_are_whole_pixels_and_leave_no_gap_at_any_width)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);

	ek_stack_set_spacing(row, 0);
	for (int i = 0; i < 7; i++)
		growing(add_prose(row, 3 * i), 0.1 + i % 3);
	for (int halves = 0; halves < 400; halves++) {
		double edge = 0;

		ek_view_set_frame(row, (ek_rect){ 0, 0, halves / 2.0, 10 });
		ek_view_layout_if_needed(row);
		ek_for_each_subview (view, row) {
			assert_near(ek_view_frame(view).x, edge);
			assert_true(halves % 2 || edge == floor(edge));
			edge += ek_view_frame(view).width;
		}
		assert_near(edge, halves / 2.0);
	}
}

TEST(a_views_own_alignment_beats_the_stacks)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);
	ek_view *own = add_prose(column, 50), *other = add_prose(column, 50);

	next_frame();
	ek_view_set_align(own, EK_HORIZONTAL, EK_ALIGN_END);
	next_frame();
	assert_rect(ek_view_frame(own), 150, 0, 50, 10);
	assert_rect(ek_view_frame(other), 0, 18, 200, 10);
}

TEST(a_capped_view_wraps_at_its_cap_and_is_centred_in_a_wider_room)
{
	ek_view *text = add_prose(add_framed_stack(EK_VERTICAL), 250);

	ek_view_set_max_width(text, 100);
	next_frame();
	assert_rect(ek_view_frame(text), 50, 0, 100, 30);
	ek_view_set_max_width(text, EK_UNBOUNDED);
	next_frame();
	assert_rect(ek_view_frame(text), 0, 0, 200, 20);
}

TEST(a_view_may_destroy_a_sibling_or_the_stack_while_it_is_measured)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);
	ek_view *first = add_prose(row, 10), *second = add_prose(row, 10);
	ek_view *third = add_prose(row, 10);

	destroy_when_measured(first, second);
	next_frame();
	assert_near(ek_view_frame(third).x, 18);
	destroy_when_measured(first, EK_VIEW(row));
	ek_view_invalidate_size(first);
	next_frame();
	assert_null(ek_view_first_subview(content));
}

TEST(a_bad_hint_is_a_client_bug_and_changes_nothing)
{
	ek_view *view = growing(add_prose(content, 10), 2);

	ek_view_set_grow(view, -1);
	expect_client_bug("ek_view_set_grow");
	ek_view_set_max_width(view, NAN);
	expect_client_bug("ek_view_set_max_width");
	ek_view_set_align(view, (ek_axis)2, EK_ALIGN_END);
	expect_client_bug("ek_view_set_align");
	ek_view_set_span(view, EK_VERTICAL, 0);
	expect_client_bug("ek_view_set_span");
	assert_near(ek_view_grow(view), 2);
	assert_near(ek_view_max_width(view), EK_UNBOUNDED);
	assert_int_equal(ek_view_span(view, EK_VERTICAL), 1);
}
