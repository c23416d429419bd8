/* What shows under a pointer that lies still. */
#include "menus/stage.h"

static ek_menu *make_menu(void)
{
	ek_menu *menu = ek_menu_create(app);

	add_items(menu, "One", "Two", "Three");
	return menu;
}

POPUP_TEST(a_menu_that_a_finger_opened_ignores_the_pointer_until_it_moves)
{
	tap(10, 10);
	ek_menu_show(make_menu(), content, (ek_rect){ 10, 10, 0, 0 });

	ek_window *popup = aim_at_popup();
	mouse_move(60, PADDING + 1.5 * FINGER_ROW);
	pass_time(1);
	assert_pixel(popup, 8, PADDING + 1.5 * FINGER_ROW, ek_color_resolve(EK_COLOR_SURFACE));
	mouse_move(61, PADDING + 1.5 * FINGER_ROW);
	next_frame();
	assert_pixel(popup, 8, PADDING + 1.5 * FINGER_ROW, ek_color_resolve(EK_COLOR_ACCENT));
}

static void open_by_key(void)
{
	ek_button *button = ek_button_create(content, "Open");

	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
	press_key(EK_KEY_TAB);
	ek_menu_show(make_menu(), button, ek_view_bounds(button));
	aim_at_popup();
	mouse_move(60, row_y(2));
	pass_time(1);
}

POPUP_TEST(a_menu_that_a_key_opened_keeps_its_first_row_under_a_resting_pointer)
{
	open_by_key();
	mouse_leave();
	press_key(EK_KEY_RETURN);
	expect_calls("One");
}

POPUP_TEST(a_menu_that_a_key_opened_follows_the_pointer_once_it_moves)
{
	open_by_key();
	mouse_move(61, row_y(2));
	press_key(EK_KEY_RETURN);
	expect_calls("Three");
}

TEST(editors_show_the_i_beam)
{
	assert_int_equal(ek_view_cursor(ek_new(ek_text_field, content)), EK_CURSOR_TEXT);
	assert_int_equal(ek_view_cursor(ek_new(ek_text_view, content)), EK_CURSOR_TEXT);
}

TEST(a_disabled_field_shows_the_arrow)
{
	ek_text_field *field = ek_text_field_create(content);

	ek_view_set_frame(field, (ek_rect){ 0, 0, 100, 44 });
	ek_control_set_enabled(field, false);
	mouse_move(10, 10);
	assert_int_equal(ek_view_cursor(field), EK_CURSOR_DEFAULT);
	mouse_leave();
	ek_control_set_enabled(field, true);
	mouse_move(10, 10);
	assert_int_equal(ek_view_cursor(field), EK_CURSOR_TEXT);
}
