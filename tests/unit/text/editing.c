/* Editing: keys, undo, the clipboard, the delegate, modes and input methods. */
#include "editors.h"

#include <glib.h>

#define assert_text(field, text) assert_string_equal(ek_text_field_text(field), text)
#define assert_selection(field, start, end) assert_range(ek_text_field_selection(field), start, end)

TEST(arrows_and_deletion_go_by_grapheme)
{
	ek_text_field *field = editing_field("e\u0301\U0001f469\u200d\U0001f4bb\u65e5");

	press_key(EK_KEY_LEFT);
	assert_selection(field, 14, 14);
	chord(EK_MOD_SHIFT, EK_KEY_LEFT);
	assert_selection(field, 3, 14);
	press_key(EK_KEY_LEFT);
	press_key(EK_KEY_DELETE);
	assert_text(field, "e\u0301\u65e5");
	press_key(EK_KEY_BACKSPACE);
	assert_text(field, "\u65e5");
}

TEST(ctrl_goes_by_word)
{
	ek_text_field *field = editing_field("one, don't three");

	chord(EK_MOD_CTRL, EK_KEY_BACKSPACE);
	assert_text(field, "one, don't ");
	chord(EK_MOD_CTRL, EK_KEY_LEFT);
	assert_selection(field, 5, 5);
	press_key(EK_KEY_HOME);
	chord(EK_MOD_CTRL | EK_MOD_SHIFT, EK_KEY_RIGHT);
	assert_selection(field, 0, 3);
	assert_string_equal(text_on(EK_PRIMARY_SELECTION), "one");
}

TEST(right_to_left_text_starts_at_the_right_and_arrows_follow_the_screen)
{
	ek_text_field *field = editing_field("\u05d0\u05d1 \u05d2");

	assert_in_range(ek_text_field_caret(field, 0).x, 285, 288);
	press_key(EK_KEY_HOME);
	press_key(EK_KEY_RIGHT);
	assert_selection(field, 0, 0);
	press_key(EK_KEY_LEFT);
	assert_selection(field, 2, 2);
	chord(EK_MOD_CTRL, EK_KEY_LEFT);
	assert_selection(field, 4, 4);
}

TEST(in_mixed_text_each_right_arrow_moves_the_caret_right)
{
	ek_text_field *field = editing_field("ab \u05d0\u05d1\u05d2 cd");
	double x = ek_text_field_caret(field, 0).x;

	press_key(EK_KEY_HOME);
	for (int i = 0; i < 9; i++) {
		press_key(EK_KEY_RIGHT);

		const double next =
			ek_text_field_caret(field, ek_text_field_selection(field).end).x;
		assert_true(next > x);
		x = next;
	}
	assert_selection(field, 12, 12);
}

TEST(a_run_of_typing_is_one_named_step_and_moving_ends_it)
{
	ek_text_field *field = editing_field("");
	ek_undo_manager *undo = ek_responder_undo_manager(field);

	type_text("ac");
	press_key(EK_KEY_LEFT);
	type_text("bb");
	press_key(EK_KEY_BACKSPACE);
	assert_string_equal(ek_undo_manager_undo_name(undo), "Delete");
	chord(EK_MOD_CTRL, 'z');
	assert_string_equal(ek_undo_manager_undo_name(undo), "Typing");
	chord(EK_MOD_CTRL, 'z');
	assert_text(field, "ac");
	chord(EK_MOD_CTRL, 'z');
	assert_text(field, "");
	chord(EK_MOD_CTRL, 'y');
	assert_text(field, "ac");
	ek_text_field_set_text(field, "new");
	assert_null(ek_undo_manager_redo_name(undo));
}

TEST(cut_and_paste_go_through_the_clipboard_and_a_line_break_becomes_a_space)
{
	ek_text_field *field = editing_field("old");

	chord(EK_MOD_CTRL, 'a');
	chord(EK_MOD_SHIFT, EK_KEY_DELETE);
	assert_text(field, "");
	assert_string_equal(text_on(EK_CLIPBOARD), "old");
	ek_clipboard_set_text(EK_CLIPBOARD, "a\r\nb\nc");
	chord(EK_MOD_CTRL, 'v');
	assert_text(field, "a b c");
}

TEST(a_paste_that_fails_or_arrives_once_the_field_is_read_only_changes_nothing)
{
	ek_text_field *field = editing_field("kept");

	chord(EK_MOD_CTRL, 'a');
	send_input((ek_input){ .type = EK_INPUT_OFFER, .offer.types = "text/plain" });
	for (int i = 0; i < 3; i++)
		chord(EK_MOD_CTRL, 'v');
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { 1, NULL, 0 } });
	ek_text_field_set_read_only(field, true);
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { 2, "x", 1 } });
	assert_text(field, "kept");
	ek_text_field_set_read_only(field, false);
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { 3, "y", 1 } });
	assert_text(field, "y");
}

TEST(a_read_only_field_can_be_copied_and_not_changed)
{
	ek_text_field *field = editing_field("");

	type_text("ab");
	ek_text_field_set_read_only(field, true);
	type_text("c");
	press_key(EK_KEY_BACKSPACE);
	chord(EK_MOD_CTRL, 'z');
	chord(EK_MOD_CTRL, 'a');
	assert_null(ek_responder_target_for_action(field, &ek_action_cut, NULL));
	chord(EK_MOD_CTRL, 'c');
	assert_text(field, "ab");
	assert_string_equal(text_on(EK_CLIPBOARD), "ab");
}

TEST(a_password_is_neither_shown_nor_copied)
{
	ek_text_field *field = editing_field("WWW");

	ek_text_field_set_purpose(field, EK_PURPOSE_PASSWORD);
	const struct picture *dots = take_picture(window);
	ek_text_field_set_text(field, "i \u00e9");
	assert_int_equal(compare_pictures(dots, take_picture(window)).pixels, 0);
	chord(EK_MOD_CTRL, 'a');
	chord(EK_MOD_CTRL, 'c');
	chord(EK_MOD_CTRL, 'x');
	assert_false(ek_clipboard_has_text(EK_CLIPBOARD));
	assert_false(ek_clipboard_has_text(EK_PRIMARY_SELECTION));
	press_key(EK_KEY_END);
	press_key(EK_KEY_BACKSPACE);
	assert_text(field, "i ");
}

static bool refuse_digits(ek_view *editor, ek_text_range range, const char *text, void *data)
{
	note("ask %zu-%zu %s", range.start, range.end, text);
	if (*text == '!')
		ek_destroy(editor);
	return !g_ascii_isdigit(*text);
}

static void note_change(ek_view *editor, void *data)
{
	note("changed");
}

static void note_selection(ek_view *editor, void *data)
{
	note("moved");
}

TEST(the_delegate_hears_only_the_user_and_can_refuse_or_destroy)
{
	ek_text_field *field = editing_field("a");

	ek_text_field_set_delegate(
		field, EK_STRUCT(ek_text_delegate, .should_change = refuse_digits,
				 .did_change = note_change, .selection_changed = note_selection));
	type_text("1b");
	expect_calls("ask 1-1 1, ask 1-1 b, changed, moved");
	ek_text_field_replace(field, (ek_text_range){ 0, 1 }, "xy");
	assert_text(field, "xyb");
	assert_selection(field, 3, 3);
	type_text("!");
	expect_calls("ask 3-3 !");
}

TEST(an_offset_inside_a_character_is_a_client_bug)
{
	ek_text_field *field = editing_field("\u00e9");

	ek_text_field_replace(field, (ek_text_range){ 1, 2 }, "x");
	expect_client_bug("ek_text_field_replace");
	ek_text_field_set_selection(field, (ek_text_range){ SIZE_MAX, 0 });
	assert_selection(field, 0, 2);
}

TEST(a_preedit_shows_underlined_and_becomes_text_on_a_commit_a_click_or_a_resign)
{
	ek_text_field *field = editing_field("ab");
	const struct picture *plain = take_picture(window);

	ek_text_field_set_text(field, "a");
	const struct picture *without = take_picture(window);
	compose(NULL, "b");
	assert_text(field, "a");
	assert_true(compare_pictures(without, take_picture(window)).pixels > 0);
	assert_in_range(compare_pictures(plain, take_picture(window)).box.height, 1, 3);
	compose("B", "c");
	click(250, 22);
	assert_text(field, "aBc");
	compose(NULL, "d");
	ek_responder_resign_first(field);
	assert_text(field, "aBcd");
}

TEST(an_input_method_can_delete_around_the_caret)
{
	ek_text_field *field = editing_field("a\u00e9cd");

	ek_text_field_set_selection(field, (ek_text_range){ 3, 3 });
	send_input((ek_input){ .type = EK_INPUT_TEXT,
			       .text = { .delete_before = 2, .delete_after = 1, .commit = "x" } });
	assert_text(field, "axd");
	chord(EK_MOD_CTRL, 'z');
	assert_text(field, "a\u00e9cd");
}

TEST(a_key_damages_only_the_strip_of_the_text)
{
	editing_field("ab");
	type_text("c");
	next_frame();
	assert_in_range(ek_headless_damaged_pixels(window), 1, 40 * 28);
}

TEST(a_field_takes_a_megabyte_and_keeps_the_caret_in_sight)
{
	ek_text_field *field = editing_field("");
	g_autofree char *text = g_strnfill(1 << 20, 'm');

	ek_clipboard_set_text(EK_CLIPBOARD, text);
	chord(EK_MOD_CTRL, 'v');
	type_text("end");
	assert_int_equal(strlen(ek_text_field_text(field)), (1 << 20) + 3);
	assert_in_range(ek_text_field_caret(field, SIZE_MAX).x, 280, 288);
	press_key(EK_KEY_HOME);
	assert_near(ek_text_field_caret(field, 0).x, 12);
}

static void edit_again(ek_control *sender, void *data)
{
	ek_responder_become_first(sender);
}

TEST(a_field_that_takes_the_status_back_while_it_resigns_goes_on_editing)
{
	ek_text_field *eager = ek_text_field_create(ek_stack_create(content, EK_VERTICAL));

	record_events(eager, EK_CONTROL_EDITING_BEGAN | EK_CONTROL_EDITING_ENDED);
	ek_control_on(eager, EK_CONTROL_EDITING_CHANGED, edit_again, NULL);
	ek_responder_become_first(eager);
	compose(NULL, "ha");
	ek_responder_resign_first(eager);
	assert_true(ek_responder_is_first(eager));
	expect_calls("editing-began");
	ek_responder_resign_first(eager);
	expect_calls("editing-ended");
}

static void hide_editor(ek_view *editor, void *data)
{
	ek_view_set_hidden(editor, true);
}

TEST(a_right_click_opens_no_menu_on_an_editor_that_its_delegate_has_hidden)
{
	ek_text_field *shy = ek_text_field_create(ek_stack_create(content, EK_VERTICAL));

	ek_text_field_set_text(shy, "some text");
	ek_text_field_set_delegate(shy,
				   EK_STRUCT(ek_text_delegate, .selection_changed = hide_editor));
	next_frame();
	mouse_move(30, 30);
	mouse_down(EK_BUTTON_SECONDARY);
	assert_true(ek_view_is_hidden(shy));
	expect_no_messages();
}
