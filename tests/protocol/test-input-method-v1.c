#include "compositor/input_method.h"
#include "compositor/input_method_v1.h"
#include "compositor/popup.h"
#include "editor.h"
#include "script.h"

#define ACTIVATE "activate wl_seat wl_surface"
#define DEACTIVATE "deactivate wl_seat"
#define LIFE "activate|deactivate|reset"

#define expect_sent(pattern, ...) \
	assert_string_equal(take_text_requests("zwp_text_input_v1.", pattern), \
			    JOIN_LINES(__VA_ARGS__))

static ek_view *view;
static struct wl_global *global;

static ek_view *edit_in(ek_view *parent, const char *text)
{
	ek_view *editor = editor_create(parent, text);
	ek_responder_become_first(editor);
	return editor;
}

static void start_with(uint32_t capabilities)
{
	start(8, capabilities, 0);
	global = panel_add();
	view = edit_in(window.view, "ab");
	settle();
}

static void start_editing(void)
{
	start_with(SEAT_KEYBOARD);
	keyboard_enter(seat, window.surface, 0);
	forget();
	assert_ptr_equal(panel.surface, window.surface);
}

/* In weston's order. `to` is NULL for another program. */
static void move_keyboard(struct surface *from, struct surface *to)
{
	if (from)
		keyboard_leave(seat, from);
	if (to)
		keyboard_enter(seat, to, 0);
	if (panel.surface)
		panel_dismiss();
	settle();
}

static void erase(int32_t index, uint32_t length)
{
	zwp_text_input_v1_send_delete_surrounding_text(panel.input, index, length);
	panel_commit("");
}

static void strike(uint32_t keysym, uint32_t mask)
{
	zwp_text_input_v1_send_keysym(panel.input, panel.serial, 0, keysym, 1, mask);
	zwp_text_input_v1_send_keysym(panel.input, panel.serial, 0, keysym, 0, mask);
}

static void note(ek_key_command *command, void *line)
{
	journal_add("%s", (const char *)line);
}

static void note_key(ek_keysym key, ek_modifiers modifiers, const char *line)
{
	ek_key_command_create_callback(view, key, modifiers, note, (void *)line);
}

static ek_popup *edit_in_popup(void)
{
	popups_start();
	ek_popup *popup = ek_popup_create(
		EK_STRUCT(ek_popup_options, .anchor = window.view, .rect = { 100, 50, 10, 10 }));
	ek_window_set_size(popup, 150, 60);
	edit_in(ek_window_content(popup), "cd");
	return popup;
}

static void activation_waits_for_the_keyboard_and_sends_all_state_once(void **state)
{
	start_with(SEAT_KEYBOARD);
	expect_sent("", NULL);
	keyboard_enter(seat, window.surface, 0);
	expect_sent("", ACTIVATE, "set_surrounding_text ab 2 2", "set_content_type 0 0",
		    "set_cursor_rectangle 40 32 1 16", "commit_state 1");
	ek_responder_invalidate_text(view);
	expect_sent("", NULL);
	edit(view)->read_only = true;
	expect_sent("", DEACTIVATE);
}

static void panel_shows_at_once_with_no_keyboard(void **state)
{
	start_with(SEAT_TOUCH);
	assert_ptr_equal(panel.surface, window.surface);
	assert_true(panel.shows);
}

static void panel_shows_beside_a_keyboard_only_when_asked(void **state)
{
	start_editing();
	assert_false(panel.shows);
	ek_responder_show_keyboard(view);
	expect_sent("", "show_input_panel");
}

static void preedit_has_its_cursor_and_a_commit_replaces_it(void **state)
{
	start_editing();
	zwp_text_input_v1_send_input_panel_state(panel.input, 1);
	zwp_text_input_v1_send_language(panel.input, panel.serial, "en");
	zwp_text_input_v1_send_text_direction(panel.input, panel.serial, 1);
	zwp_text_input_v1_send_preedit_styling(panel.input, 0, 2, 4);
	zwp_text_input_v1_send_preedit_cursor(panel.input, 1);
	panel_preedit("xy");
	expect("preedit xy 1 1");
	panel_preedit("xyz");
	expect("preedit ends", "preedit xyz 3 3");
	zwp_text_input_v1_send_preedit_cursor(panel.input, -5);
	panel_preedit("x");
	expect("preedit ends", "preedit x -1 -1");
	zwp_text_input_v1_send_cursor_position(panel.input, 0, 0);
	panel_commit("done");
	expect("preedit ends", "insert done");
}

static void deletion_waits_for_its_commit_and_is_checked(void **state)
{
	start_editing();
	erase(-3, 3);
	erase(2, 1);
	erase(INT32_MIN, UINT32_MAX);
	zwp_text_input_v1_send_delete_surrounding_text(panel.input, -1, 1);
	expect_nothing();
	panel_commit("c");
	expect("delete 1 0", "insert c");
}

static void backspace_may_count_from_the_start_of_the_text(void **state)
{
	start_editing();
	panel_commit("ö");
	erase(2, 2);
	erase(1, 1);
	erase(0, 1);
	expect("insert ö", "delete 2 0", "delete 1 0", "delete 1 0");
}

static void longer_deletion_from_the_cursor_goes_forward(void **state)
{
	start_editing();
	g_string_append(edit(view)->text, "cd");
	settle();
	erase(0, 2);
	expect("delete 0 2");
}

static void deletion_with_a_selection_is_a_backspace(void **state)
{
	start_editing();
	note_key(EK_KEY_BACKSPACE, EK_MOD_NONE, "backspace");
	edit(view)->anchor = 1;
	settle();
	erase(-1, 1);
	expect("backspace");
}

static void password_is_never_sent_and_backspace_still_works(void **state)
{
	start_editing();
	note_key(EK_KEY_BACKSPACE, EK_MOD_NONE, "backspace");
	edit(view)->purpose = EK_PURPOSE_PASSWORD;
	expect_sent("set_surr|set_content", "set_surrounding_text * 1 1", "set_content_type 192 8");
	erase(-1, 1);
	expect("backspace");
	expect_sent("set_surr", "set_surrounding_text * 1 1");
	erase(0, 1);
	expect("backspace");
}

static void keysym_has_the_modifiers_that_the_map_names(void **state)
{
	char names[] = "Lock\0Control\0Shift\0Mod1"; /* the last NUL is not sent */

	start_editing();
	zwp_text_input_v1_send_modifiers_map(
		panel.input, &(struct wl_array){ .data = names, .size = sizeof(names) - 1 });
	note_key('k', EK_MOD_CTRL, "Ctrl+K");
	note_key(EK_KEY_F1, EK_MOD_SHIFT | EK_MOD_ALT, "Shift+Alt+F1");
	strike('k', 1 << 1);
	strike(EK_KEY_F1, 1 << 2 | 1 << 3);
	strike('k', 1 << 0);
	strike(0x100d800, 0); /* half of a surrogate pair */
	expect("Ctrl+K", "Shift+Alt+F1", "insert k");
}

static void edit_from_before_a_reset_never_reaches_the_new_editor(void **state)
{
	start_editing();
	uint32_t old_serial = panel.serial;
	edit_in(window.view, "other");
	expect_sent(LIFE, "reset");
	zwp_text_input_v1_send_commit_string(panel.input, old_serial, "x");
	zwp_text_input_v1_send_preedit_string(panel.input, old_serial, "y", "y");
	move_keyboard(window.surface, NULL);
	expect_nothing();
}

static void unfinished_word_is_kept_when_the_keyboard_leaves(void **state)
{
	start_editing();
	panel_preedit("x");
	move_keyboard(window.surface, NULL);
	expect("preedit x 1 1", "preedit ends", "insert x");
	move_keyboard(NULL, window.surface);
	expect_sent(LIFE "|set_surr", ACTIVATE, "set_surrounding_text abx 3 3");
}

static void app_in_the_background_leaves_the_input_method_to_others(void **state)
{
	start_editing();
	move_keyboard(window.surface, NULL);
	edit_in(window.view, "other");
	expect_sent("", NULL);
	ek_responder_become_first(window.view);
	expect_sent("", NULL);
	ek_responder_become_first(view);
	strike('k', 0);
	expect_sent("", NULL);
	expect_nothing();
}

static void after_a_dismissal_it_takes_a_tap_or_another_editor(void **state)
{
	start_with(SEAT_TOUCH);
	panel_dismiss();
	forget();
	edit(view)->cursor = 0;
	expect_sent("", NULL);
	ek_responder_show_keyboard(view);
	expect_sent(LIFE, ACTIVATE);
	panel_dismiss();
	settle();
	edit_in(window.view, "other");
	expect_sent(LIFE, ACTIVATE);
	assert_true(panel.shows);
}

static void activation_follows_the_keyboard_to_another_window(void **state)
{
	start_editing();
	struct window other = open_window("other");
	edit_in(other.view, "cd");
	move_keyboard(window.surface, other.surface);
	assert_ptr_equal(panel.surface, other.surface);
	panel_commit("e");
	expect("insert e");
	assert_string_equal(edit(view)->text->str, "ab");
}

static void activation_follows_a_finger_to_another_window(void **state)
{
	start_with(SEAT_TOUCH);
	struct window other = open_window("other");
	edit_in(other.view, "cd");
	forget();
	touch_down(seat, other.surface, 1, 1, 1);
	touch_up(seat, 1);
	expect_sent(LIFE, DEACTIVATE, ACTIVATE);
	assert_ptr_equal(panel.surface, other.surface);
	panel_commit("e");
	expect("insert e");
	expect_sent("set_surr", "set_surrounding_text cde 3 3");
}

static void editor_in_a_popup_works_while_the_toplevel_has_the_keyboard(void **state)
{
	start_editing();
	ek_popup *popup = edit_in_popup();
	expect_sent(LIFE "|set_cursor", "reset", "set_cursor_rectangle 140 92 1 16");
	panel_commit("e");
	expect("insert e");
	expect_sent("set_surr", "set_surrounding_text cde 3 3");
	ek_destroy(popup);
	expect_sent(LIFE "|set_surr", "reset", "set_surrounding_text ab 2 2");
}

static void editor_in_a_popup_works_when_the_popup_gets_the_keyboard(void **state)
{
	start_editing();
	ek_popup *popup = edit_in_popup();
	forget();
	move_keyboard(window.surface, popup_at(0)->surface);
	assert_ptr_equal(panel.surface, popup_at(0)->surface);
	expect_sent("set_cursor", "set_cursor_rectangle 40 32 1 16");
	panel_commit("e");
	expect("insert e");
	expect_sent("set_surr", "set_surrounding_text cde 3 3");

	ek_destroy(popup);
	settle();
	move_keyboard(NULL, window.surface);
	assert_ptr_equal(panel.surface, window.surface);
}

static void activation_ends_before_its_surface(void **state)
{
	start_editing();
	ek_view_set_hidden(window.handle, true);
	expect_sent(LIFE, DEACTIVATE);
}

static void global_that_goes_keeps_the_word_and_takes_the_panel_down(void **state)
{
	start_with(SEAT_TOUCH);
	panel_preedit("x");
	wl_global_remove(global);
	expect("preedit x 1 1", "preedit ends", "insert x");
	assert_false(panel.shows);
}

static void version_3_takes_over_for_as_long_as_it_is_there(void **state)
{
	start_editing();
	struct wl_global *newer = input_method_add();
	expect_sent(LIFE, DEACTIVATE);
	assert_int_equal(server_count(&zwp_text_input_v3_interface), 1);
	wl_global_remove(newer);
	expect_sent(LIFE, ACTIVATE);
	panel_commit("c");
	expect("insert c");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(activation_waits_for_the_keyboard_and_sends_all_state_once),
		SCRIPT(panel_shows_at_once_with_no_keyboard),
		SCRIPT(panel_shows_beside_a_keyboard_only_when_asked),
		SCRIPT(preedit_has_its_cursor_and_a_commit_replaces_it),
		SCRIPT(deletion_waits_for_its_commit_and_is_checked),
		SCRIPT(backspace_may_count_from_the_start_of_the_text),
		SCRIPT(longer_deletion_from_the_cursor_goes_forward),
		SCRIPT(deletion_with_a_selection_is_a_backspace),
		SCRIPT(password_is_never_sent_and_backspace_still_works),
		SCRIPT(keysym_has_the_modifiers_that_the_map_names),
		SCRIPT(edit_from_before_a_reset_never_reaches_the_new_editor),
		SCRIPT(unfinished_word_is_kept_when_the_keyboard_leaves),
		SCRIPT(app_in_the_background_leaves_the_input_method_to_others),
		SCRIPT(after_a_dismissal_it_takes_a_tap_or_another_editor),
		SCRIPT(activation_follows_the_keyboard_to_another_window),
		SCRIPT(activation_follows_a_finger_to_another_window),
		SCRIPT(editor_in_a_popup_works_while_the_toplevel_has_the_keyboard),
		SCRIPT(editor_in_a_popup_works_when_the_popup_gets_the_keyboard),
		SCRIPT(activation_ends_before_its_surface),
		SCRIPT(global_that_goes_keeps_the_word_and_takes_the_panel_down),
		SCRIPT(version_3_takes_over_for_as_long_as_it_is_there),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
