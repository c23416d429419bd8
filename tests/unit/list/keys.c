/* A list with no pointer. */
#include "keyboard/stops.h"
#include "model.h"

static void focus_list(size_t count, ek_selection_mode mode)
{
	add_list(count);
	ek_object_set_name(list, "list");
	ek_list_set_selection_mode(list, mode);
	press_key(EK_KEY_TAB);
	assert_focus(list);
}

static void add_accessory(ek_list_row *row)
{
	ek_list_row_set_accessory(row, ek_switch_create(NULL));
}

static void give_rows_switches(void)
{
	model.decorate = add_accessory;
	ek_list_reload(list);
	next_frame();
}

TEST(a_list_is_one_stop_whatever_its_rows_hold)
{
	focus_list(5, EK_SELECTION_SINGLE);
	give_rows_switches();
	add_stop(content, "after", 0, 0);
	tab(2);
	press_key(EK_KEY_RIGHT);
	tab(1);
	expect_calls("after, list, after");
}

TEST(arrows_paging_home_and_end_select_a_row_and_keep_it_in_sight)
{
	focus_list(100, EK_SELECTION_SINGLE);
	hold_key(EK_KEY_DOWN, 2);
	press_key(EK_KEY_UP);
	press_key(EK_KEY_PAGE_DOWN);
	expect_calls("selected 0, selected 1, selected 2, selected 1, selected 10");
	assert_near(scroll_offset(), ROW);
	press_key(EK_KEY_END);
	assert_near(scroll_offset(), 90 * ROW);
	press_key(EK_KEY_PAGE_UP);
	press_key(EK_KEY_HOME);
	expect_calls("selected 99, selected 90, selected 0");
	assert_near(scroll_offset(), 0);
}

TEST(keys_start_at_the_first_row_in_sight)
{
	focus_list(100, EK_SELECTION_SINGLE);
	scroll_to(20.5 * ROW);
	press_key(EK_KEY_DOWN);
	expect_calls("selected 21");
}

TEST(an_arrow_leaves_a_list_at_its_end_unless_it_is_held)
{
	focus_list(2, EK_SELECTION_SINGLE);
	ek_view_set_frame(list, (ek_rect){ 0, 0, 400, 200 });
	add_stop(content, "after", 0, 300);
	hold_key(EK_KEY_DOWN, 5);
	assert_focus(list);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	expect_calls("selected 0, selected 1, after");
}

TEST(shift_extends_ctrl_only_moves_and_space_toggles)
{
	focus_list(20, EK_SELECTION_MULTIPLE);
	hold_modifiers(EK_MOD_SHIFT);
	hold_key(EK_KEY_DOWN, 1);
	press_key(EK_KEY_UP);
	expect_calls("selected 0-1, selected 0-2, selected 0-1");
	hold_modifiers(EK_MOD_CTRL);
	hold_key(EK_KEY_DOWN, 2);
	hold_modifiers(EK_MOD_NONE);
	hold_key(' ', 1);
	press_key(' ');
	press_with(EK_MOD_SHIFT, EK_KEY_END);
	expect_calls("selected 0-1 4, selected 0-1, selected 4-19");
}

TEST(return_activates_the_current_row_once_and_so_does_space_where_nothing_is_selected)
{
	focus_list(20, EK_SELECTION_NONE);
	press_key(EK_KEY_DOWN);
	hold_key(EK_KEY_RETURN, 2);
	press_key(EK_KEY_DOWN);
	press_key(' ');
	expect_calls("activated 1, activated 2");
}

TEST(select_all_is_offered_only_with_multiple_selection)
{
	focus_list(20, EK_SELECTION_SINGLE);
	assert_null(ek_responder_target_for_action(list, &ek_action_select_all, NULL));
	ek_list_set_selection_mode(list, EK_SELECTION_MULTIPLE);
	press_with(EK_MOD_CTRL, 'a');
	press_with(EK_MOD_CTRL, 'a');
	expect_calls("selected 0-19");
}

TEST(keys_go_on_from_the_place_of_a_deleted_row)
{
	focus_list(20, EK_SELECTION_SINGLE);
	ek_list_select_rows(list, 5, 1);
	ek_list_delete_rows(list, 5, 1, false);
	press_key(EK_KEY_DOWN);
	expect_calls("selected 5");
}

TEST(the_ring_marks_the_current_row_even_with_no_selection)
{
	add_list(20);
	ek_list_set_selection_mode(list, EK_SELECTION_NONE);

	const struct picture *plain = take_picture(window);
	press_key(EK_KEY_TAB);
	assert_rect(compare_pictures(plain, take_picture(window)).box, 1, 1, 398, ROW - 2);
	press_key(EK_KEY_DOWN);
	assert_rect(compare_pictures(plain, take_picture(window)).box, 1, ROW + 1, 398, ROW - 2);
}

TEST(right_opens_a_rows_actions_and_the_focus_comes_back_after_one)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 400, 400);

	spy(panel)->records = ACTIONS;
	spy(panel)->performs = true;
	focus_list(20, EK_SELECTION_NONE);
	ek_view_add_subview(panel, list);
	ek_view_focus(list);
	press_key(EK_KEY_END);
	press_key(EK_KEY_RIGHT);
	pass_time(1);
	assert_non_null(model.button.object);
	assert_focus(model.button.object);
	assert_int_equal(ek_list_index_of(list, ek_window_focused_view(window)), 19);
	hold_key(EK_KEY_RETURN, 1);
	expect_calls("panel save");
	assert_focus(list);
	pass_time(1);
	assert_null(model.button.object);
}

TEST(left_escape_and_tab_each_close_the_actions)
{
	static const ek_keysym keys[] = { EK_KEY_LEFT, EK_KEY_ESCAPE, EK_KEY_TAB };

	focus_list(20, EK_SELECTION_SINGLE);
	for (size_t i = 0; i < COUNT(keys); i++) {
		press_key(EK_KEY_RIGHT);
		assert_non_null(model.button.object);
		press_key(keys[i]);
		assert_focus(list);
		pass_time(1);
		assert_null(model.button.object);
	}
}

TEST(right_reaches_a_rows_accessory_before_its_actions)
{
	focus_list(20, EK_SELECTION_SINGLE);
	give_rows_switches();

	ek_view *accessory = ek_list_row_accessory(ek_list_row_at(list, 0));
	press_key(EK_KEY_RIGHT);
	press_key(' ');
	assert_true(ek_switch_is_on(ek_cast(ek_switch, accessory)));
	press_key(EK_KEY_RIGHT);
	assert_non_null(model.button.object);
	assert_focus(model.button.object);
	press_key(EK_KEY_LEFT);
	assert_focus(accessory);
	press_key(EK_KEY_DOWN);
	assert_focus(list);
	expect_calls("selected 1");
}

static void destroy_list(void)
{
	ek_destroy(list);
}

TEST(a_hook_that_a_key_runs_may_destroy_the_list)
{
	focus_list(20, EK_SELECTION_SINGLE);
	model.once[SELECTING] = destroy_list;
	hold_key(EK_KEY_DOWN, 1);
	expect_calls("selected 0");
	focus_list(20, EK_SELECTION_SINGLE);
	model.once[ADDING_ACTIONS] = destroy_list;
	hold_key(EK_KEY_RIGHT, 1);
	assert_focus(NULL);
}
