/* Choosing rows. */
#include "model.h"

#include <glib.h>

static void click_row(size_t row, ek_modifiers modifiers)
{
	pass_time(1);
	hold_modifiers(modifiers);
	click(100, middle_of(row));
}

TEST(a_tap_selects_one_row_and_then_activates_it)
{
	add_list(100);
	tap(100, middle_of(2));
	expect_calls("selected 2, activated 2");
	click_row(4, EK_MOD_NONE);
	click_row(4, EK_MOD_NONE);
	expect_calls("selected 4, activated 4, activated 4");
	click_row(6, EK_MOD_SHIFT);
	click_row(6, EK_MOD_CTRL);
	expect_calls("selected 6, selected none");
}

TEST(without_selection_a_tap_only_activates)
{
	add_list(100);
	ek_list_set_selection_mode(list, EK_SELECTION_NONE);
	tap(100, middle_of(2));
	expect_calls("activated 2");
}

TEST(ctrl_toggles_and_shift_takes_a_range)
{
	add_list(100);
	ek_list_set_selection_mode(list, EK_SELECTION_MULTIPLE);
	click_row(3, EK_MOD_NONE);
	click_row(5, EK_MOD_SHIFT);
	click_row(1, EK_MOD_SHIFT);
	expect_calls("selected 3, selected 3-5, selected 1-3");
	click_row(2, EK_MOD_CTRL);
	click_row(6, EK_MOD_CTRL);
	click_row(8, EK_MOD_CTRL | EK_MOD_SHIFT);
	expect_calls("selected 1 3, selected 1 3 6, selected 1 3 6-8");
	click_row(7, EK_MOD_NONE);
	click(100, middle_of(7));
	expect_calls("selected 7, activated 7");
}

TEST(a_finger_toggles_rows_of_a_multiple_selection_and_a_double_tap_activates)
{
	add_list(100);
	ek_list_set_selection_mode(list, EK_SELECTION_MULTIPLE);
	tap(100, middle_of(1));
	tap(100, middle_of(5));
	tap(100, middle_of(1));
	expect_calls("selected 1, selected 1 5, selected 5");
	tap(100, middle_of(8));
	tap(100, middle_of(8));
	expect_calls("selected 5 8, activated 8");
}

TEST(a_row_looks_hovered_pressed_and_selected_and_only_it_is_damaged)
{
	add_list(5);
	mouse_move(100, 100);
	next_frame();
	assert_int_equal(ek_headless_damaged_pixels(window), WINDOW_SIDE * ROW);

	const ek_color hovered = ek_headless_pixel(window, 200, 100);
	assert_true(hovered < ek_color_resolve(EK_COLOR_SURFACE));
	mouse_down(EK_BUTTON_PRIMARY);
	next_frame();
	assert_true(ek_headless_pixel(window, 200, 100) < hovered);
	mouse_up(EK_BUTTON_PRIMARY);
	mouse_leave();
	next_frame();
	assert_pixel(window, 200, 100, EK_COLOR_SELECTION);
	expect_calls("selected 2, activated 2");
}

TEST(a_lift_outside_the_row_or_a_scroll_selects_nothing)
{
	add_list(100);
	mouse_move(100, 100);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(100, 200);
	mouse_up(EK_BUTTON_PRIMARY);
	finger_down(0, 100, 300);
	pass_time(0.2);
	drag_finger((ek_point){ 100, 300 }, 0, -130);
	finger_up(0);
	assert_string_equal(selection(), "none");
}

TEST(a_right_click_goes_up_the_chain_and_a_left_one_does_not)
{
	content = add_view(content, "page", 0, 0, 400, 400);
	add_list(100);
	click(100, 100);
	mouse_down(EK_BUTTON_SECONDARY);
	mouse_up(EK_BUTTON_SECONDARY);
	expect_calls("selected 2, activated 2, page began, page ended");
}

static void note_tap(ek_gesture *gesture, void *data)
{
	note("tap");
}

TEST(an_ancestors_tap_takes_the_touch_only_if_it_cancels)
{
	ek_tap *recognizer = ek_tap_create(content);

	ek_gesture_on(recognizer, note_tap, NULL);
	add_list(100);
	tap(100, middle_of(2));
	click_row(3, EK_MOD_NONE);
	expect_calls("tap, tap");
	ek_gesture_set_cancels_touches(recognizer, false);
	tap(100, middle_of(2));
	expect_calls("tap, selected 2, activated 2");
}

TEST(a_billion_rows_can_be_selected_at_once)
{
	add_list(1000000000);
	ek_list_set_selection_mode(list, EK_SELECTION_MULTIPLE);
	ek_list_select_rows(list, 0, 1000000000);
	ek_list_deselect_rows(list, 5, 10);
	assert_int_equal(ek_list_selected_count(list), 999999990);
	assert_int_equal(ek_list_next_selected(list, 5), 15);
	assert_int_equal(ek_list_next_selected(list, EK_NO_INDEX), EK_NO_INDEX);
}

static void change_at_random(GRand *random, GByteArray *flags)
{
	const unsigned index = g_rand_int_range(random, 0, (int)flags->len + 1);
	const unsigned wanted = g_rand_int_range(random, 0, 6);
	const unsigned count = MIN(wanted, flags->len - index);
	const int change = g_rand_int_range(random, 0, 4);

	if (change < 2) {
		(change ? ek_list_select_rows : ek_list_deselect_rows)(list, index, count);
		memset(flags->data + index, change, count);
	} else if (change == 2 || flags->len < 20) {
		ek_list_insert_rows(list, index, wanted, false);
		g_array_insert_vals((GArray *)flags, index, (guint8[5]){ 0 }, wanted);
	} else {
		ek_list_delete_rows(list, index, count, false);
		g_byte_array_remove_range(flags, index, count);
	}
}

TEST(the_selection_agrees_with_an_array_of_flags_through_random_changes)
{
	g_autoptr(GRand) random = g_rand_new_with_seed(7);
	g_autoptr(GByteArray) flags = g_byte_array_new_take(g_malloc0(30), 30);

	add_list(flags->len);
	ek_list_set_selection_mode(list, EK_SELECTION_MULTIPLE);
	for (int round = 0; round < 2000; round++) {
		size_t selected = 0, next = EK_NO_INDEX;

		change_at_random(random, flags);
		for (size_t i = flags->len; i-- > 0;) {
			selected += flags->data[i];
			next = flags->data[i] ? i : next;
			assert_int_equal(ek_list_is_selected(list, i), flags->data[i]);
			assert_int_equal(ek_list_next_selected(list, i), next);
		}
		assert_int_equal(ek_list_selected_count(list), selected);
	}
}
