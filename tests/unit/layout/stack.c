/* Stacks: rows and columns at the sizes that their views ask for. */
#include "blocks.h"

TEST(a_stack_with_no_frame_fills_its_parent_with_a_padding_of_16)
{
	ek_stack *column = ek_stack_create(content, EK_VERTICAL);
	ek_view *first = add_sized(column, 50, 20);
	ek_view *second = add_sized(column, 50, 30);

	next_frame();
	assert_rect(ek_view_frame(column), 0, 0, 400, 400);
	assert_rect(ek_view_frame(first), 16, 16, 368, 20);
	assert_rect(ek_view_frame(second), 16, 44, 368, 30);
	configure(window, 200, 100, 0);
	next_frame();
	assert_rect(ek_view_frame(second), 16, 44, 168, 30);
}

TEST(a_stack_with_a_frame_has_no_padding_and_can_change_its_axis)
{
	ek_stack *stack = add_framed_stack(EK_HORIZONTAL);

	add_sized(stack, 50, 20);
	ek_view *second = add_sized(stack, 60, 30);
	next_frame();
	assert_rect(ek_view_frame(second), 58, 0, 60, 200);
	ek_stack_set_axis(stack, EK_VERTICAL);
	next_frame();
	assert_rect(ek_view_frame(second), 0, 28, 200, 30);
}

TEST(spacing_and_padding_count_in_layout_and_in_the_size_asked_for)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);

	add_sized(column, 50, 20);
	ek_view *second = add_sized(column, 60, 30);
	ek_stack_set_spacing(column, 5);
	ek_stack_set_padding(column, (ek_insets){ .top = 1, .right = 2, .bottom = 3, .left = 4 });
	next_frame();
	assert_rect(ek_view_frame(second), 4, 26, 194, 30);
	assert_near(ek_view_measure(column, EK_UNBOUNDED).width, 66);
	assert_near(ek_view_measure(column, EK_UNBOUNDED).height, 59);
}

TEST(subviews_can_sit_at_the_start_the_centre_or_the_end)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);
	ek_view *view = add_sized(column, 50, 20);

	ek_stack_set_align(column, EK_ALIGN_START);
	next_frame();
	assert_rect(ek_view_frame(view), 0, 0, 50, 20);
	ek_stack_set_align(column, EK_ALIGN_CENTER);
	next_frame();
	assert_rect(ek_view_frame(view), 75, 0, 50, 20);
	ek_stack_set_align(column, EK_ALIGN_END);
	next_frame();
	assert_rect(ek_view_frame(view), 150, 0, 50, 20);
}

TEST(a_hidden_or_destroyed_subview_takes_no_room_and_no_gap)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);
	ek_view *first = add_sized(column, 50, 20);
	ek_view *second = add_sized(column, 50, 30);

	next_frame();
	ek_view_set_hidden(first, true);
	next_frame();
	assert_near(ek_view_frame(second).y, 0);
	ek_view_set_hidden(first, false);
	next_frame();
	assert_near(ek_view_frame(second).y, 28);
	ek_destroy(first);
	next_frame();
	assert_near(ek_view_frame(second).y, 0);
}

TEST(an_empty_stack_asks_for_nothing)
{
	const ek_size size = ek_view_measure(add_framed_stack(EK_VERTICAL), EK_UNBOUNDED);

	assert_near(size.width, 0);
	assert_near(size.height, 0);
}

TEST(a_nested_stack_takes_the_size_of_its_subviews_and_passes_their_changes_up)
{
	ek_stack *column = add_framed_stack(EK_VERTICAL);
	ek_stack *row = ek_stack_create(column, EK_HORIZONTAL);
	ek_view *cell = add_sized(row, 50, 20);
	ek_view *below = add_sized(column, 50, 10);

	next_frame();
	assert_rect(ek_view_frame(row), 0, 0, 200, 20);
	assert_rect(ek_view_frame(cell), 0, 0, 50, 20);
	ek_view_set_preferred_size(cell, (ek_size){ 50, 70 });
	next_frame();
	assert_near(ek_view_frame(below).y, 78);
}

TEST(a_label_that_grows_moves_what_follows_it)
{
	ek_stack *row = add_framed_stack(EK_HORIZONTAL);
	ek_label *label = ek_label_create(row, "A");
	ek_view *after = add_sized(row, 10, 10);

	next_frame();
	const double before = ek_view_frame(after).x;
	ek_label_set_text(label, "A longer text");
	next_frame();
	assert_true(ek_view_frame(after).x > before + 20);
}

TEST(a_wrapping_label_gets_the_height_that_it_needs_at_the_columns_width)
{
	ek_label *label = ek_label_create(add_framed_stack(EK_VERTICAL),
					  "Enough words to need several lines in a narrow column");

	next_frame();
	const double line = ek_view_frame(label).height;
	ek_label_set_wraps(label, true);
	next_frame();
	assert_true(ek_view_frame(label).height > 1.5 * line);
}
