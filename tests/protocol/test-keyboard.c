#include "script.h"

enum { SHIFT_MASK = 1 << 0, CTRL_MASK = 1 << 2 };

static const char *const bad_keymap = "error: ignoring a broken keymap from the Wayland compositor";

static void start_typing(const char *layout, const char *variant, enum recording recording)
{
	start(8, SEAT_ALL, recording);
	keyboard_layout(seat, layout, variant, "compose:menu");
	keyboard_enter(seat, window.surface, 0);
}

static void send_broken_keymap(void)
{
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, "xkb_keymap {", 12, 12);
}

static void key_is_pressed_typed_and_released(void **state)
{
	start_typing("us", NULL, RECORD_ALL);
	key_down(seat, KEY_LEFTSHIFT);
	key_tap(seat, KEY_A);
	key_up(seat, KEY_LEFTSHIFT);
	expect("press Shift_L", "press A shift", "text A", "release A", "release Shift_L");
}

static void control_keys_type_nothing(void **state)
{
	start_typing("us", NULL, RECORD_TEXT);
	const uint32_t keys[] = { KEY_ENTER, KEY_TAB, KEY_ESC, KEY_BACKSPACE, KEY_DELETE, KEY_F1 };
	for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
		key_tap(seat, keys[i]);
	expect_nothing();
}

static void keys_have_no_symbol_until_there_is_a_keymap(void **state)
{
	start(8, SEAT_KEYBOARD, RECORD_ALL);
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_NO_KEYMAP, "", 0, 0);
	keyboard_enter(seat, window.surface, 0);
	key_tap(seat, KEY_A);
	expect("press NoSymbol", "release NoSymbol");

	keyboard_layout(seat, "us", NULL, NULL);
	key_tap(seat, KEY_A);
	expect("press a", "text a", "release a");
}

static void keymap_can_be_replaced_with_a_key_held(void **state)
{
	start_typing("us", NULL, RECORD_PRESSES);
	key_down(seat, KEY_Q);
	keyboard_layout(seat, "fr", NULL, NULL);
	key_up(seat, KEY_Q);
	key_tap(seat, KEY_Q);
	expect("press q", "release q", "press a", "release a");
}

static void broken_keymap_leaves_the_old_one(void **state)
{
	start_typing("fr", NULL, RECORD_TEXT);
	send_broken_keymap();
	key_tap(seat, KEY_Q);
	expect(bad_keymap, "text a");
}

static void keymap_shorter_than_it_claims_raises_no_signal(void **state)
{
	start_typing("us", NULL, RECORD_TEXT);
	g_autofree char *page = g_strnfill(4096, 'x');
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, page, 4096, 1 << 20);
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, "", 0, 4096);
	key_tap(seat, KEY_Q);
	expect(bad_keymap, bad_keymap, "text q");
}

static void keymap_is_compiled_just_after_the_first_frame(void **state)
{
	start_compositor();
	seat = seat_add(8, SEAT_KEYBOARD);
	shell.withholds_configure = true;
	connect_app();
	window = open_window(NULL);

	/* A broken one shows when that is. */
	send_broken_keymap();
	expect_nothing();
	surface_configure(window.surface, 0, 0, 0);
	expect(bad_keymap);
}

static void state_comes_from_modifiers_with_the_group(void **state)
{
	start_typing("us,ru", NULL, RECORD_TEXT);
	keyboard_modifiers(seat, SHIFT_MASK, 0, 0);
	key_tap(seat, KEY_F);
	keyboard_modifiers(seat, 0, 0, 1);
	key_tap(seat, KEY_W);
	expect("text F", "text ц");
}

static void keys_held_at_enter_do_nothing(void **state)
{
	start(8, SEAT_KEYBOARD, RECORD_ALL);
	keyboard_layout(seat, "us", NULL, NULL);
	keyboard_repeat_info(seat, 100, 1);
	keyboard_enter(seat, window.surface, KEY_A);
	outlast(0.02);
	key_up(seat, KEY_A);
	expect_nothing();
}

static void leave_cancels_held_keys_and_drops_the_modifiers(void **state)
{
	start_typing("us", NULL, RECORD_PRESSES | RECORD_TOUCHES);
	keyboard_modifiers(seat, CTRL_MASK, 0, 0);
	key_down(seat, KEY_A);
	keyboard_leave(seat, window.surface);
	key_tap(seat, KEY_B);
	touch_down(seat, window.surface, 1, 10, 20);
	touch_frame(seat);
	expect("press a ctrl", "cancel a", "finger began 10,20");
}

static void keys_for_a_null_surface_reach_nobody(void **state)
{
	start_typing("us", NULL, RECORD_ALL);
	struct window doomed = open_window("doomed");
	keyboard_leave(seat, window.surface);
	keyboard_enter(seat, doomed.surface, 0);
	ek_destroy(doomed.handle);
	key_tap(seat, KEY_A);
	keyboard_leave(seat, doomed.surface);
	expect_nothing();
}

static void dead_key_joins_the_next_letter_across_shift(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	expect_nothing();
	key_down(seat, KEY_LEFTSHIFT);
	key_tap(seat, KEY_E);
	key_up(seat, KEY_LEFTSHIFT);
	key_tap(seat, KEY_E);
	expect("text É", "text e");
}

static void compose_key_starts_a_sequence(void **state)
{
	start_typing("us", NULL, RECORD_TEXT);
	key_tap(seat, KEY_COMPOSE);
	key_tap(seat, KEY_S);
	key_tap(seat, KEY_S);
	expect("text ß");
}

static void unknown_locale_still_composes(void **state)
{
	g_setenv("LC_ALL", "", true);
	g_setenv("LANG", "xx_NOWHERE.UTF-8", true);
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	key_tap(seat, KEY_E);
	expect("text é");
}

static void moving_the_focus_abandons_a_sequence(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	keyboard_leave(seat, window.surface);
	keyboard_enter(seat, window.surface, 0);
	key_tap(seat, KEY_E);
	expect("text e");
}

static void shortcut_abandons_a_sequence(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	key_down(seat, KEY_LEFTCTRL);
	key_tap(seat, KEY_E);
	key_up(seat, KEY_LEFTCTRL);
	key_tap(seat, KEY_E);
	expect("text e");
}

static void use_compose_rule(const char *rule)
{
	g_setenv("XCOMPOSEFILE", write_file("Compose", rule, strlen(rule)), true);
}

static void compose_table_is_not_loaded_before_a_key_needs_it(void **state)
{
	start_typing("us", NULL, RECORD_TEXT);
	key_tap(seat, KEY_A);
	expect("text a");

	use_compose_rule("<Multi_key> <a> : \"late\"\n");
	key_tap(seat, KEY_COMPOSE);
	key_tap(seat, KEY_A);
	expect("text late");
}

static void long_result_is_cut_between_characters(void **state)
{
	g_autofree char *filler = g_strnfill(62, 'x');
	use_compose_rule(format_line("<Multi_key> <a> : \"%sé\"\n", filler));
	start_typing("us", NULL, RECORD_TEXT);
	key_tap(seat, KEY_COMPOSE);
	key_tap(seat, KEY_A);
	expect(format_line("text %s", filler));
}

static void latched_and_locked_modifiers_count(void **state)
{
	start_typing("us", NULL, RECORD_TEXT);
	struct wl_resource *keyboard = server_get(&wl_keyboard_interface, seat);
	wl_keyboard_send_modifiers(keyboard, server_serial(), 0, SHIFT_MASK, 0, 0);
	key_tap(seat, KEY_1);
	keyboard_modifiers(seat, 0, SHIFT_MASK, UINT32_MAX);
	key_tap(seat, KEY_2);
	key_tap(seat, KEY_MAX);
	expect("text !", "text @");
}

static void key_types_all_of_its_symbols_and_only_characters(void **state)
{
	static const char keymap[] = "xkb_keymap {"
				     "xkb_keycodes { <A> = 38; <S> = 39; };"
				     "xkb_types { }; xkb_compat { };"
				     "xkb_symbols { key <A> { [ { g, U0303 } ] };"
				     "              key <S> { [ 0x100d800 ] }; };"
				     "};\0what follows the NUL is no part of it";

	start(8, SEAT_KEYBOARD, RECORD_TEXT);
	keyboard_keymap(seat, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, keymap, sizeof(keymap),
			sizeof(keymap));
	keyboard_enter(seat, window.surface, 0);
	key_tap(seat, KEY_A);
	key_tap(seat, KEY_S);
	expect("text g\u0303");
}

static void keymap_that_cannot_be_mapped_is_closed_and_leaves_the_old_one(void **state)
{
	start_typing("fr", NULL, RECORD_TEXT);
	settle();
	int fds = count_open_fds();
	wl_keyboard_send_keymap(server_get(&wl_keyboard_interface, seat),
				WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, server.client_fd, 4096);
	keyboard_keymap(seat, 99, "unknown format", 14, 14);
	key_tap(seat, KEY_Q);
	expect(bad_keymap, "text a");
	assert_int_equal(count_open_fds(), fds);
}

static void locale_that_is_not_utf8_still_composes(void **state)
{
	static const char *const locales[] = { "C", "POSIX", "de_DE", "ru_RU.KOI8-R" };

	start(8, 0, RECORD_TEXT);
	for (size_t i = 0; i < G_N_ELEMENTS(locales); i++) {
		g_setenv("LANG", locales[i], true);
		seat = seat_add(8, SEAT_KEYBOARD);
		settle();
		keyboard_layout(seat, "us", "intl", NULL);
		keyboard_enter(seat, window.surface, 0);
		key_tap(seat, KEY_APOSTROPHE);
		key_tap(seat, KEY_E);
		expect("text é");
	}
}

static void click_or_touch_abandons_a_sequence(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	pointer_enter(seat, window.surface, 10, 20);
	pointer_press(seat, BTN_LEFT);
	key_tap(seat, KEY_E);
	key_tap(seat, KEY_APOSTROPHE);
	touch_down(seat, window.surface, 1, 10, 20);
	key_tap(seat, KEY_A);
	expect("text e", "text a");
}

static void backspace_and_escape_take_back_a_dead_key_and_nothing_else(void **state)
{
	start_typing("us", "intl", RECORD_PRESSES | RECORD_TEXT);
	const uint32_t keys[] = { KEY_BACKSPACE, KEY_ESC };
	for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
		key_tap(seat, KEY_APOSTROPHE);
		key_tap(seat, keys[i]);
		key_tap(seat, KEY_E);
		expect("press dead_acute", "release dead_acute", "press e", "text e", "release e");
	}
	key_tap(seat, KEY_BACKSPACE);
	expect("press BackSpace", "release BackSpace");
}

static void keys_for_a_surface_that_is_no_window_reach_nobody(void **state)
{
	start_typing("us", NULL, RECORD_PRESSES);
	pointer_enter(seat, window.surface, 10, 20);
	key_down(seat, KEY_A);
	expect("press a");
	keyboard_enter(seat, seat->cursor, 0);
	key_tap(seat, KEY_B);
	expect("cancel a");
}

static void new_first_responder_abandons_a_sequence(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	key_tap(seat, KEY_APOSTROPHE);
	settle();
	recorder_create(window.handle, "next");
	settle();
	key_tap(seat, KEY_E);
	expect("next: text e");
}

static void move_on(ek_key_command *command, void *data)
{
	recorder_create(window.handle, "next");
}

static void dead_key_just_behind_a_key_that_moves_the_focus_is_kept(void **state)
{
	start_typing("us", "intl", RECORD_TEXT);
	ek_key_command_create_callback(window.view, EK_KEY_F1, EK_MOD_NONE, move_on, NULL);
	settle();
	key_tap(seat, KEY_F1);
	key_tap(seat, KEY_APOSTROPHE);
	settle();
	key_tap(seat, KEY_E);
	expect("next: text é");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(key_is_pressed_typed_and_released),
		SCRIPT(control_keys_type_nothing),
		SCRIPT(keys_have_no_symbol_until_there_is_a_keymap),
		SCRIPT(keymap_can_be_replaced_with_a_key_held),
		SCRIPT(broken_keymap_leaves_the_old_one),
		SCRIPT(keymap_shorter_than_it_claims_raises_no_signal),
		SCRIPT(keymap_is_compiled_just_after_the_first_frame),
		SCRIPT(state_comes_from_modifiers_with_the_group),
		SCRIPT(keys_held_at_enter_do_nothing),
		SCRIPT(leave_cancels_held_keys_and_drops_the_modifiers),
		SCRIPT(keys_for_a_null_surface_reach_nobody),
		SCRIPT(dead_key_joins_the_next_letter_across_shift),
		SCRIPT(compose_key_starts_a_sequence),
		SCRIPT(unknown_locale_still_composes),
		SCRIPT(moving_the_focus_abandons_a_sequence),
		SCRIPT(shortcut_abandons_a_sequence),
		SCRIPT(compose_table_is_not_loaded_before_a_key_needs_it),
		SCRIPT(long_result_is_cut_between_characters),
		SCRIPT(latched_and_locked_modifiers_count),
		SCRIPT(key_types_all_of_its_symbols_and_only_characters),
		SCRIPT(keymap_that_cannot_be_mapped_is_closed_and_leaves_the_old_one),
		SCRIPT(locale_that_is_not_utf8_still_composes),
		SCRIPT(click_or_touch_abandons_a_sequence),
		SCRIPT(backspace_and_escape_take_back_a_dead_key_and_nothing_else),
		SCRIPT(keys_for_a_surface_that_is_no_window_reach_nobody),
		SCRIPT(new_first_responder_abandons_a_sequence),
		SCRIPT(dead_key_just_behind_a_key_that_moves_the_focus_is_kept),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
