/* An app's own menus, by keys, mouse and finger. */
#include "stage.h"

static ek_menu *menu, *submenu;

static ek_window *show(void)
{
	aim_at(window);
	assert_true(ek_menu_show(menu, content, (ek_rect){ 10, 10, 20, 20 }));
	return aim_at_popup();
}

static void create_fruit(void)
{
	menu = ek_menu_create(window);
	add_items(menu, "Apple", "Banana");
	ek_menu_item_set_enabled(ek_menu_add_callback(menu, "Bramble", note_item, NULL), false);
	ek_menu_add_separator(menu);
	add_items(menu, "blueberry", "Éclair");
}

static void create_nested(void)
{
	menu = ek_menu_create(window);
	submenu = ek_menu_item_submenu(ek_menu_add_submenu(menu, "More"));
	add_items(submenu, "One", "Two");
	add_items(menu, "Second", "Third");
}

POPUP_TEST(keys_move_over_the_rows_that_can_be_chosen)
{
	static const struct {
		ek_keysym keys[4];
		const char *chosen;
	} cases[] = {
		{ { EK_KEY_DOWN, EK_KEY_RETURN }, "Apple" },
		{ { EK_KEY_UP, ' ' }, "Éclair" },
		{ { EK_KEY_DOWN, EK_KEY_DOWN, EK_KEY_DOWN, EK_KEY_RETURN }, "blueberry" },
		{ { EK_KEY_END, EK_KEY_DOWN, EK_KEY_RETURN }, "Apple" },
		{ { EK_KEY_END, EK_KEY_HOME, EK_KEY_RETURN }, "Apple" },
		{ { 'b', EK_KEY_RETURN }, "Banana" },
		{ { 'b', 'b', 'x', EK_KEY_RETURN }, "blueberry" },
		{ { 0xe9, EK_KEY_RETURN }, "Éclair" },
		{ { EK_KEY_RETURN, EK_KEY_DOWN, EK_KEY_ESCAPE }, "" },
	};

	create_fruit();
	for (size_t i = 0; i < COUNT(cases); i++) {
		show();
		for (size_t k = 0; k < COUNT(cases[i].keys) && cases[i].keys[k]; k++)
			press_key(cases[i].keys[k]);
		expect_calls(cases[i].chosen);
		assert_false(ek_menu_is_open(menu));
	}
}

POPUP_TEST(the_mouse_highlights_and_chooses_only_enabled_rows)
{
	create_fruit();

	ek_window *popup = show();
	mouse_move(50, row_y(1));
	next_frame();
	assert_pixel(popup, 8, (int)row_y(1), EK_COLOR_ACCENT);
	click(50, row_y(2));
	next_frame();
	assert_pixel(popup, 8, (int)row_y(1), EK_COLOR_SURFACE);
	assert_pixel(popup, 8, (int)row_y(2), EK_COLOR_SURFACE);
	expect_no_calls();
	click(50, row_y(1));
	expect_calls("Banana");
	assert_false(ek_menu_is_open(menu));
}

POPUP_TEST(a_press_outside_closes_the_menu)
{
	create_fruit();
	show();
	aim_at(window);
	click(300, 300);
	assert_false(ek_menu_is_open(menu));
}

POPUP_TEST(separators_never_double_or_stand_at_an_end)
{
	menu = ek_menu_create(window);
	ek_menu_add_separator(menu);
	assert_false(ek_menu_show(menu, content, (ek_rect){ 0 }));
	add_items(menu, "One");
	ek_menu_add_separator(menu);
	ek_destroy(ek_menu_add_callback(menu, "Gone", note_item, NULL));
	ek_menu_add_separator(menu);
	add_items(menu, "Two");
	ek_menu_add_separator(menu);
	assert_near(height_of(show()), 2 * PADDING + 2 * ROW + SEPARATOR);
}

POPUP_TEST(an_action_item_is_enabled_exactly_when_somebody_would_take_it)
{
	ek_view *editor = add_view(content, "editor", 0, 0, 100, 100);

	make_first(editor);
	menu = ek_menu_create(window);

	ek_menu_item *item = ek_menu_add_action(menu, "Save", &save_action);
	show();
	click(50, row_y(0));
	expect_no_calls();
	assert_true(ek_menu_is_open(menu));

	spy(editor)->performs = true;
	show();
	click(50, row_y(0));
	expect_calls("editor save");
	assert_same(spy(editor)->last_sender, item);
	assert_true(ek_responder_is_first(editor));
}

EK_DECLARE_CLASS(toggler);

static bool yes(ek_responder *self)
{
	return true;
}

static void validate_toggle(ek_responder *self, ek_command *command)
{
	command->title = "Hide Ruler";
	command->checked = true;
}

static void toggle(ek_object *self, ek_object *sender)
{
	note("toggle");
}

EK_DEFINE_STATELESS_CLASS(toggler, ek_view,
	EK_OVERRIDE(responder, .can_become_first = yes, .validate_command = validate_toggle),
	EK_ACTION(&open_action, toggle));

POPUP_TEST(the_target_sets_the_title_and_the_check_mark_and_its_shortcut_shows)
{
	ek_view *view = ek_new(toggler, content);

	assert_true(ek_responder_become_first(view));
	menu = ek_menu_create(window);
	ek_menu_item_set_checked(ek_menu_add_callback(menu, "Hide Ruler", note_item, NULL), true);

	const struct picture *expected = take_picture(show());
	ek_destroy(menu);
	menu = ek_menu_create(window);
	ek_menu_add_action(menu, "Show Ruler", &open_action);
	assert_int_equal(compare_pictures(take_picture(show()), expected).pixels, 0);

	ek_key_command_create(view, 'r', EK_MOD_CTRL | EK_MOD_SHIFT, &open_action);
	assert_true(take_picture(show())->width > expected->width + 50);
}

static void destroy_window(ek_menu_item *item, void *data)
{
	note(ek_menu_is_open(menu) ? "open" : "closed");
	ek_destroy(data);
}

POPUP_TEST(the_menu_closes_first_and_the_item_may_destroy_anything)
{
	create_nested();
	ek_menu_add_callback(submenu, "Quit", destroy_window, window);
	show();
	press_key(EK_KEY_DOWN);
	press_key(EK_KEY_RIGHT);
	press_key(EK_KEY_END);
	press_key(EK_KEY_RETURN);
	expect_calls("closed");
}

POPUP_TEST(an_item_or_a_menu_may_be_destroyed_while_it_shows)
{
	menu = ek_menu_create(window);

	ek_menu_item *item = ek_menu_add_callback(menu, "One", note_item, NULL);
	show();
	press_key(EK_KEY_DOWN);
	ek_destroy(item);
	press_key(EK_KEY_RETURN);
	ek_destroy(menu);
	assert_same(key_taker(), window);
}

POPUP_TEST(keys_enter_and_leave_a_submenu)
{
	create_nested();
	show();
	press_key(EK_KEY_DOWN);
	press_key(EK_KEY_RIGHT);
	assert_true(ek_menu_is_open(submenu));
	press_key(EK_KEY_LEFT);
	press_key(EK_KEY_LEFT);
	assert_false(ek_menu_is_open(submenu));
	press_key(EK_KEY_RETURN);
	press_key(EK_KEY_ESCAPE);
	assert_true(ek_menu_is_open(menu));
	press_key(' ');
	press_key(EK_KEY_RETURN);
	expect_calls("One");
	assert_false(ek_menu_is_open(menu));
}

static void hover_submenu_open(void)
{
	create_nested();
	show();
	mouse_move(60, row_y(0));
	assert_false(ek_menu_is_open(submenu));
	pass_time(0.2);
	assert_true(ek_menu_is_open(submenu));
}

POPUP_TEST(a_submenu_forgives_a_diagonal_path)
{
	hover_submenu_open();
	for (int step = 1; step <= 4; step++) {
		mouse_move(60 + 20 * step, row_y(0) + 10 * step);
		pass_time(0.2);
	}
	mouse_leave();
	pass_time(1);
	assert_true(ek_menu_is_open(submenu));
	assert_true(ek_headless_is_idle(app));
	aim_at_popup();
	click(50, row_y(1));
	expect_calls("Two");
}

POPUP_TEST(a_submenu_closes_when_the_pointer_stops_short)
{
	hover_submenu_open();
	mouse_move(100, row_y(1));
	assert_true(ek_menu_is_open(submenu));
	pass_time(0.4);
	assert_false(ek_menu_is_open(submenu));
}

POPUP_TEST(a_submenu_closes_at_once_when_the_pointer_goes_straight_down)
{
	hover_submenu_open();
	mouse_move(61, row_y(1));
	assert_false(ek_menu_is_open(submenu));
}

POPUP_TEST(a_click_on_the_row_of_an_open_submenu_keeps_it)
{
	hover_submenu_open();
	click(60, row_y(0));
	assert_true(ek_menu_is_open(submenu));
}

POPUP_TEST(a_finger_gets_tall_rows_in_submenus_too)
{
	create_nested();
	tap(5, 5);
	assert_near(height_of(show()), 2 * PADDING + 3 * FINGER_ROW);
	tap(50, 20);
	assert_near(height_of(aim_at_popup()), 2 * PADDING + 2 * FINGER_ROW);
	tap(50, 70);
	expect_calls("Two");
	aim_at(window);
	click(5, 5);
	assert_near(height_of(show()), 2 * PADDING + 3 * ROW);
}

POPUP_TEST(a_menu_that_is_taller_than_its_popup_scrolls)
{
	menu = ek_menu_create(window);
	add_items(menu, "1", "2", "3", "4", "5", "6");
	configure(show(), 0, 2 * PADDING + 2 * ROW, 0);
	press_key(EK_KEY_END);
	pass_time(1);
	click(50, row_y(0));
	expect_calls("5");

	configure(show(), 0, 2 * PADDING + 2 * ROW, 0);
	finger_down(1, 50, 60);
	finger_move(1, 50, 30);
	finger_move(1, 50, -300);
	finger_up(1);
	pass_time(2);
	expect_no_calls();
	tap(50, row_y(1));
	expect_calls("6");
}

POPUP_TEST(misuse_of_a_menu_is_named)
{
	ek_view *loose = ek_view_create(NULL);

	create_fruit();
	assert_null(ek_menu_add_action(menu, "None", NULL));
	expect_client_bug("ek_menu_add_action");
	assert_null(ek_menu_add_submenu(NULL, "None"));
	expect_client_bug("ek_menu_add_submenu");
	assert_false(ek_menu_show(menu, loose, (ek_rect){ 0 }));
	expect_client_bug("ek_menu_show");
	ek_destroy(loose);
}

POPUP_TEST(the_program_can_change_an_item_and_close_the_menu)
{
	ek_menu *own = ek_menu_create(window);
	ek_menu_item *item = ek_menu_add_callback(own, "Old", note_item, NULL);

	ek_menu_item_set_title(item, "New");
	ek_menu_item_set_checked(item, true);
	assert_true(ek_menu_item_is_checked(item));
	ek_menu_show(own, content, (ek_rect){ 0 });
	ek_menu_close(own);
	assert_false(ek_menu_is_open(own));
	ek_menu_show(own, content, (ek_rect){ 0 });
	assert_true(ek_test_tap_menu_item("New"));
	expect_calls("New");
}
