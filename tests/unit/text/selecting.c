/* Selecting with the pointer and with a finger, and opening the menu. */
#include "editors.h"

#include <glib.h>

#define assert_selection(view, start, end) assert_range(ek_text_view_selection(view), start, end)

static ek_point at(ek_text_view *view, size_t offset)
{
	return ek_view_convert_point(view, NULL, ek_rect_center(ek_text_view_caret(view, offset)));
}

static void press_at(ek_point point, ek_buttons button)
{
	mouse_move(point.x, point.y);
	mouse_down(button);
	mouse_up(button);
}

static ek_text_view *long_view(void)
{
	g_autoptr(GString) text = g_string_new(NULL);

	for (int i = 0; i < 100; i++)
		g_string_append(text, "one two three\n");
	return editing_view(text->str);
}

TEST(clicks_select_a_place_a_word_and_a_paragraph_and_shift_extends)
{
	ek_text_view *view = long_view();

	press_at(at(view, 5), EK_BUTTON_PRIMARY);
	assert_selection(view, 5, 5);
	press_at(at(view, 5), EK_BUTTON_PRIMARY);
	assert_selection(view, 4, 7);
	press_at(at(view, 5), EK_BUTTON_PRIMARY);
	assert_selection(view, 0, 14);
	hold_modifiers(EK_MOD_SHIFT);
	press_at(at(view, 44), EK_BUTTON_PRIMARY);
	assert_selection(view, 0, 44);
}

TEST(a_drag_past_the_edge_scrolls_until_the_button_goes_up)
{
	ek_text_view *view = long_view();

	mouse_move(12, 20);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(50, 220);
	pass_time(0.3);
	mouse_up(EK_BUTTON_PRIMARY);
	next_frame();

	const double offset = ek_scroll_view_offset(view).y;
	assert_true(offset > 200);
	pass_time(5);
	assert_near(ek_scroll_view_offset(view).y, offset);
	assert_true(ek_headless_is_idle(app));
}

TEST(a_middle_click_pastes_what_was_dragged_over)
{
	ek_text_view *view = editing_view("one two");

	mouse_move(12, 20);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(at(view, 3).x, 20);
	mouse_up(EK_BUTTON_PRIMARY);
	press_at(at(view, 7), EK_BUTTON_MIDDLE);
	assert_string_equal(ek_text_view_text(view), "one twoone");
}

TEST(a_right_click_keeps_the_selection_and_opens_the_edit_menu)
{
	ek_text_view *view = editing_view("one two");

	ek_text_view_set_selection(view, (ek_text_range){ 0, 4 });
	press_at(at(view, 2), EK_BUTTON_SECONDARY);
	next_frame();
	press_key(EK_KEY_DOWN);
	press_key(EK_KEY_RETURN);
	assert_string_equal(ek_text_view_text(view), "two");
	assert_string_equal(text_on(EK_CLIPBOARD), "one ");
}

TEST(a_tap_places_the_caret_and_a_finger_drag_scrolls)
{
	ek_text_view *view = long_view();

	tap(at(view, 19).x, at(view, 19).y);
	assert_selection(view, 19, 19);
	finger_down(1, 100, 150);
	pass_time(0.2);
	finger_move(1, 100, 120);
	finger_move(1, 100, 50);
	assert_near(ek_scroll_view_offset(view).y, 90);
	assert_selection(view, 19, 19);
}

TEST(a_long_press_selects_a_word_and_opens_the_menu)
{
	ek_text_view *view = editing_view("one two three");

	finger_down(1, at(view, 5).x, 20);
	pass_time(0.6);
	assert_selection(view, 4, 7);
	finger_up(1);
	next_frame();
	press_key(EK_KEY_DOWN);
	press_key(EK_KEY_RETURN);
	assert_string_equal(ek_text_view_text(view), "one  three");
}

TEST(a_handle_moves_its_end_of_the_selection_and_does_not_scroll)
{
	ek_text_view *view = long_view();
	const ek_point word = at(view, 47), from = at(view, 46), to = at(view, 15);

	tap(word.x, word.y);
	tap(word.x, word.y);
	assert_selection(view, 46, 49);
	pass_time(1);
	finger_down(1, from.x, from.y - 10);
	finger_move(1, from.x, from.y - 25);
	finger_move(1, to.x, to.y - 10);
	assert_selection(view, 15, 49);
	assert_near(ek_scroll_view_offset(view).y, 0);
}
