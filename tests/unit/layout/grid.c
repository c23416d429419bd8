/* Grids: columns, spans and height for width. */
#include "blocks.h"

static ek_grid *add_grid(int columns)
{
	return ek_grid_create(add_framed_stack(EK_VERTICAL), columns);
}

TEST(columns_and_rows_take_the_size_of_their_largest_view)
{
	ek_grid *grid = ek_grid_create(content, 2);
	ek_view *first = add_sized(grid, 10, 10);

	add_sized(grid, 20, 30);
	add_sized(grid, 40, 5);
	ek_view *last = add_sized(grid, 5, 15);
	next_frame();
	assert_rect(ek_view_frame(first), 16, 16, 40, 30);
	assert_rect(ek_view_frame(last), 64, 54, 20, 15);
	ek_grid_set_spacing(grid, 1, 2);
	ek_grid_set_padding(grid, (ek_insets){ 3, 4, 5, 6 });
	next_frame();
	assert_rect(ek_view_frame(last), 47, 35, 20, 15);
	assert_near(ek_view_measure(grid, EK_UNBOUNDED).width, 71);
	assert_near(ek_view_measure(grid, EK_UNBOUNDED).height, 55);
}

TEST(a_growing_column_takes_what_is_left_and_its_views_wrap_there)
{
	ek_grid *grid = add_grid(2);

	add_prose(grid, 92);
	ek_view *value = add_prose(grid, 20);
	ek_grid_set_column_grow(grid, 1, 1);
	next_frame();
	assert_rect(ek_view_frame(value), 100, 0, 100, 10);
	add_prose(grid, 30);
	ek_view *text = add_prose(grid, 250);
	next_frame();
	assert_rect(ek_view_frame(text), 100, 18, 100, 30);
	assert_rect(ek_view_frame(grid), 0, 0, 200, 48);
}

TEST(views_flow_around_spans_of_rows_and_columns)
{
	ek_grid *grid = add_grid(3);
	ek_view *corner = add_sized(grid, 10, 10), *tall = add_sized(grid, 10, 48);
	ek_view *right = add_sized(grid, 10, 10), *wide = add_sized(grid, 10, 10);

	ek_view_set_span(tall, EK_VERTICAL, 2);
	ek_view_set_span(wide, EK_HORIZONTAL, 2);
	next_frame();
	assert_rect(ek_view_frame(corner), 0, 0, 10, 25);
	assert_rect(ek_view_frame(tall), 18, 0, 10, 48);
	assert_rect(ek_view_frame(right), 36, 0, 10, 25);
	assert_rect(ek_view_frame(wide), 0, 56, 28, 10);
}

TEST(a_spanning_view_widens_only_the_growing_columns_and_never_passes_the_last)
{
	ek_grid *grid = add_grid(2);
	ek_view *heading = add_prose(grid, 400), *name = add_prose(grid, 30);

	ek_view_set_span(heading, EK_HORIZONTAL, EK_MAX_SPAN);
	ek_grid_set_column_grow(grid, 1, 1);
	next_frame();
	assert_rect(ek_view_frame(heading), 0, 0, 200, 20);
	assert_rect(ek_view_frame(name), 0, 28, 30, 10);
}

TEST(views_align_in_their_cells_as_they_or_the_grid_say)
{
	ek_grid *grid = add_grid(2);
	ek_view *small = add_sized(grid, 10, 10);

	add_sized(grid, 10, 50);
	add_sized(grid, 50, 10);
	ek_grid_set_align(grid, EK_ALIGN_END, EK_ALIGN_CENTER);
	next_frame();
	assert_rect(ek_view_frame(small), 40, 20, 10, 10);
	ek_view_set_align(small, EK_VERTICAL, EK_ALIGN_FILL);
	next_frame();
	assert_rect(ek_view_frame(small), 40, 0, 10, 50);
}

TEST(views_flow_again_when_one_is_hidden_or_the_columns_change)
{
	ek_grid *grid = add_grid(2);
	ek_view *first = add_sized(grid, 10, 10);

	add_sized(grid, 10, 10);
	ek_view *last = add_sized(grid, 10, 10);
	next_frame();
	ek_view_set_hidden(first, true);
	next_frame();
	assert_rect(ek_view_frame(last), 18, 0, 10, 10);
	ek_grid_set_columns(grid, 1);
	next_frame();
	assert_rect(ek_view_frame(last), 0, 18, 10, 10);
}

TEST(a_view_may_destroy_the_grid_while_it_is_measured)
{
	ek_grid *grid = ek_grid_create(content, 2);

	destroy_when_measured(add_prose(grid, 10), EK_VIEW(grid));
	add_prose(grid, 10);
	next_frame();
	assert_null(ek_view_first_subview(content));
}

TEST(bad_settings_are_client_bugs_and_an_empty_grid_asks_for_nothing)
{
	ek_grid *grid = add_grid(2);

	assert_null(ek_grid_create(content, 0));
	expect_client_bug("ek_grid_create");
	ek_grid_set_column_grow(grid, 2, 1);
	expect_client_bug("ek_grid_set_column_grow");
	ek_grid_set_spacing(grid, 1, -1);
	expect_client_bug("ek_grid_set_spacing");
	assert_near(ek_view_measure(grid, 100).width, 0);
	assert_near(ek_view_measure(grid, 100).height, 0);
}
