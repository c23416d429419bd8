/* Insertion, deletion, reloading, hooks that change the list, and misuse. */
#include "model.h"

static void insert_rows(size_t index, size_t count, bool animated)
{
	model.count += count;
	ek_list_insert_rows(list, index, count, animated);
}

static void delete_rows(size_t index, size_t count, bool animated)
{
	model.count -= count;
	ek_list_delete_rows(list, index, count, animated);
}

TEST(a_change_above_the_top_moves_nothing_in_sight_and_fills_nothing)
{
	add_list(100);
	ek_scroll_view_set_shows_bars(list, false);
	scroll_to(50 * ROW + 7);
	ek_list_select_rows(list, 53, 1);
	model.fills = 0;

	const struct picture *before = take_picture(window);
	insert_rows(10, 5, true);
	assert_int_equal(compare_pictures(before, take_picture(window)).pixels, 0);
	assert_string_equal(selection(), "58");
	delete_rows(0, 20, true);
	assert_int_equal(compare_pictures(before, take_picture(window)).pixels, 0);
	assert_string_equal(selection(), "38");
	assert_int_equal(model.fills, 0);
	assert_int_equal(ek_list_row_count(list), 85);
}

TEST(a_change_in_sight_fills_only_the_rows_that_appear)
{
	add_list(100);
	ek_list_select_rows(list, 3, 1);
	model.fills = 0;
	insert_rows(0, 1, false);
	assert_string_equal(title_at(middle_of(4)), "3");
	assert_int_equal(model.fills, 1);
	delete_rows(4, 1, false);
	assert_string_equal(title_at(middle_of(4)), "4");
	assert_int_equal(model.fills, 2);
	assert_string_equal(selection(), "none");
}

TEST(rows_slide_to_their_new_places_and_then_all_is_idle)
{
	add_list(100);

	ek_list_row *row = ek_list_row_at(list, 5);
	delete_rows(1, 2, true);
	assert_string_equal(title_at(middle_of(5)), "5");
	pass_time(0.1);
	assert_in_range((int)ek_view_frame(row).y, 3 * ROW + 1, 5 * ROW - 1);
	pass_time(1);
	assert_near(ek_view_frame(row).y, 3 * ROW);

	insert_rows(1, 1, true);
	assert_near(ek_view_alpha(ek_list_row_at(list, 1)), 0);
	assert_near(ek_view_frame(row).y, 3 * ROW);
	pass_time(1);
	assert_near(ek_view_alpha(ek_list_row_at(list, 1)), 1);
	assert_near(ek_view_frame(row).y, 4 * ROW);
	assert_true(ek_headless_is_idle(app));
}

TEST(deleting_the_last_rows_brings_earlier_ones_into_sight)
{
	add_list(100);
	ek_list_scroll_to_row(list, 99, false);
	delete_rows(98, 2, true);
	pass_time(1);
	assert_string_equal(title_at(399), "97");
	delete_rows(0, 98, true);
	pass_time(1);
	assert_string_equal(title_at(0), "no row");
	assert_near(scroll_offset(), 0);
}

TEST(a_row_that_is_renumbered_under_the_finger_is_chosen_by_its_new_index)
{
	add_list(100);
	finger_down(0, 100, middle_of(2));
	pass_time(0.2);
	insert_rows(0, 1, false);
	next_frame();
	finger_up(0);
	expect_calls("selected 3, activated 3");
}

TEST(reloading_counts_and_fills_again_and_clears_the_selection)
{
	add_list(100);
	scroll_to(50 * ROW);
	ek_list_select_rows(list, 3, 1);
	model.fills = 0;
	ek_list_reload_rows(list, 40, 12);
	next_frame();
	assert_int_equal(model.fills, 2);
	assert_string_equal(selection(), "3");
	model.count = 20;
	ek_list_reload(list);
	assert_string_equal(title_at(399), "19");
	assert_string_equal(selection(), "none");
}

static void destroy_list(void)
{
	ek_destroy(list);
}

static void shrink_and_reload(void)
{
	model.count = 1;
	ek_list_reload(list);
}

static void remove_source(void)
{
	ek_list_set_source(list, NULL);
}

static void provoke(enum hook hook, void (*change)(void))
{
	add_list(100);
	model.once[hook] = change;
	if (hook == COUNTING || hook == FILLING)
		ek_list_reload(list);
	else if (hook == ADDING_ACTIONS)
		swipe_row(2, -100);
	else
		tap(100, middle_of(2));
	pass_time(1);
	assert_null(model.once[hook]);
	expect_calls(hook == SELECTING	  ? "selected 2"
		     : hook == ACTIVATING ? "selected 2, activated 2"
					  : "");
}

TEST(any_hook_may_destroy_the_list)
{
	for (enum hook hook = 0; hook < HOOKS; hook++) {
		provoke(hook, destroy_list);
		assert_null(ek_view_first_subview(content));
	}
}

TEST(any_hook_may_reload_the_list)
{
	for (enum hook hook = 0; hook < HOOKS; hook++) {
		provoke(hook, shrink_and_reload);
		assert_string_equal(title_at(middle_of(0)), "0");
		assert_string_equal(title_at(middle_of(1)), "no row");
		ek_destroy(list);
	}
}

TEST(any_hook_may_remove_the_source)
{
	for (enum hook hook = 0; hook < HOOKS; hook++) {
		provoke(hook, remove_source);
		assert_int_equal(ek_list_row_count(list), 0);
		assert_int_equal(row_views(), 0);
		ek_destroy(list);
	}
}

TEST(the_rows_go_with_the_owner_of_the_source)
{
	ek_list_source source = model_source;

	add_list(100);
	source.owner = ek_new(ek_object, NULL);
	ek_list_set_source(list, &source);
	next_frame();
	ek_destroy(source.owner);
	next_frame();
	assert_int_equal(ek_list_row_count(list), 0);
	tap(100, 100);
	expect_no_calls();
}

TEST(a_bad_index_is_a_client_bug_and_changes_nothing)
{
	add_list(20);
	ek_list_select_rows(list, 3, 1);
	ek_list_insert_rows(list, 21, 1, false);
	expect_client_bug("ek_list_insert_rows: index 21 is not in a list of 20");
	ek_list_insert_rows(list, 0, SIZE_MAX, false);
	expect_client_bug("too many");
	ek_list_delete_rows(list, 2, SIZE_MAX, false);
	expect_client_bug("ek_list_delete_rows");
	ek_list_reload_rows(list, 19, 2);
	expect_client_bug("2 rows from index 19 are not in a list of 20");
	ek_list_scroll_to_row(list, EK_NO_INDEX, false);
	expect_client_bug("ek_list_scroll_to_row");
	assert_null(ek_list_row_at(list, 20));
	expect_client_bug("ek_list_row_at");
	ek_list_select_rows(list, 20, 1);
	expect_client_bug("ek_list_select_rows");
	assert_int_equal(ek_list_row_count(list), 20);
	assert_string_equal(selection(), "3");
}

TEST(other_misuse_is_a_client_bug_and_changes_nothing)
{
	add_list(20);
	ek_list_select_rows(list, 0, 2);
	expect_client_bug("selection mode");
	ek_list_set_row_height(list, NAN);
	expect_client_bug("ek_list_set_row_height");
	ek_list_set_source(list, EK_STRUCT(ek_list_source, .row_class = ek_label_class()));
	expect_client_bug("no subclass of ek_list_row");
	assert_null(ek_list_row_add_action(ek_list_row_at(list, 0), "Go", &save_action));
	expect_client_bug("ek_list_row_add_action");
	assert_string_equal(title_at(399), "9");
	assert_string_equal(selection(), "none");
}
