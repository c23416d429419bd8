/* What a to-do list needs of its rows. */
#include "fixture/fixture.h"

static size_t count_three(ek_list *list, void *data)
{
	return 3;
}

static void ticked(ek_control *box, void *list)
{
	note("ticked %zu", ek_list_index_of(list, box));
}

static void fill_task(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	ek_list_row_set_title(row, "Milk");
}

static ek_list *add_list(void)
{
	ek_list *list = ek_list_create(content);

	ek_list_set_source(
		list, EK_STRUCT(ek_list_source, .count_rows = count_three, .fill_row = fill_task));
	return list;
}

/* Where the title of the second row has its ink. */
static ek_rect title_box(ek_list_row *row)
{
	const struct picture *with = take_picture(window);

	ek_list_row_set_title_color(row, EK_COLOR_DESTRUCTIVE);
	const ek_rect box = compare_pictures(with, take_picture(window)).box;
	ek_list_row_set_title_color(row, EK_COLOR_TEXT);
	return box;
}

TEST(a_leading_view_moves_the_title_and_takes_its_own_taps)
{
	ek_list *list = add_list();
	ek_list_row *row = ek_list_row_at(list, 1);
	const ek_rect before = title_box(row);
	ek_checkbox *box = ek_checkbox_create(NULL, NULL);

	ek_control_on(box, EK_CONTROL_VALUE_CHANGED, ticked, list);
	ek_list_row_set_leading_view(row, box);
	assert_same(ek_list_row_leading_view(row), box);
	assert_near(title_box(row).x, before.x + 36);
	tap(26, 66);
	expect_calls("ticked 1");
	assert_int_equal(ek_list_selected_count(list), 0);
	ek_list_row_set_leading_view(row, NULL);
	assert_near(title_box(row).x, before.x);
}

TEST(a_title_s_colour_does_not_outlast_the_row_s_use)
{
	ek_list *list = add_list();
	const struct picture *plain = take_picture(window);

	ek_list_row_set_title_color(ek_list_row_at(list, 1), EK_COLOR_DESTRUCTIVE);
	ek_list_reload_rows(list, 1, 1);
	assert_int_equal(compare_pictures(plain, take_picture(window)).pixels, 0);
}

TEST(the_current_row_follows_the_keys_with_no_selection)
{
	ek_list *list = add_list();

	ek_list_set_selection_mode(list, EK_SELECTION_NONE);
	assert_int_equal(ek_list_current_row(list), EK_NO_INDEX);
	ek_view_focus(list);
	press_key(EK_KEY_END);
	assert_int_equal(ek_list_current_row(list), 2);
}

TEST(a_source_that_cannot_count_is_a_client_bug)
{
	ek_list *list = add_list();

	ek_list_set_source(list, EK_STRUCT(ek_list_source, .fill_row = fill_task));
	expect_client_bug("count_rows");
	assert_int_equal(ek_list_row_count(list), 3);
}
