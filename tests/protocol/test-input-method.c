#include "../unit/speed/allocations.h"
#include "compositor/input_method.h"
#include "compositor/popup.h"
#include "editor.h"
#include "script.h"

#define ENABLE \
	"enable", "set_surrounding_text ab 2 2", "set_text_change_cause 1", \
		"set_content_type 0 0", "set_cursor_rectangle 40 32 1 16", "commit"
#define DISABLE "disable", "commit"

/* Checks the text input's requests whose names start with a match of the pattern. */
#define expect_sent(pattern, ...) \
	assert_string_equal(take_text_requests("zwp_text_input_v3.", pattern), \
			    JOIN_LINES(__VA_ARGS__))

static ek_view *view;
static struct wl_global *global;

static void enter(void)
{
	keyboard_enter(seat, window.surface, 0);
	zwp_text_input_v3_send_enter(text_input(), surface_resource(window.surface));
}

static void start_unfocused(const char *text)
{
	start(8, SEAT_KEYBOARD, 0);
	global = input_method_add();
	keyboard_layout(seat, "us", NULL, NULL);
	view = editor_create(window.view, text);
	ek_responder_become_first(view);
	settle();
}

static void start_editing(const char *text)
{
	start_unfocused(text);
	enter();
	forget();
}

static void compose(const char *text, int cursor_start, int cursor_end)
{
	zwp_text_input_v3_send_preedit_string(text_input(), text, cursor_start, cursor_end);
	input_method_done();
}

static void commit(const char *text)
{
	zwp_text_input_v3_send_commit_string(text_input(), text);
	input_method_done();
}

static void delete_around(uint32_t before, uint32_t after)
{
	zwp_text_input_v3_send_delete_surrounding_text(text_input(), before, after);
	input_method_done();
}

static void all_state_is_sent_at_each_enter(void **state)
{
	start_unfocused("ab");
	expect_sent("", NULL);
	enter();
	expect_sent("", ENABLE);
	zwp_text_input_v3_send_leave(text_input(), surface_resource(window.surface));
	expect_sent("", DISABLE);
	enter();
	expect_sent("", ENABLE);
	enter();
	expect_sent("", DISABLE, ENABLE);
}

static void only_an_editable_first_responder_enables(void **state)
{
	start_editing("ab");
	ek_responder_become_first(window.view);
	expect_sent("", DISABLE);
	edit(view)->read_only = true;
	ek_responder_become_first(view);
	expect_sent("", NULL);
	edit(view)->read_only = false;
	expect_sent("", ENABLE);
	ek_destroy(view);
	expect_sent("", DISABLE);
}

static void another_editor_or_a_reset_starts_afresh(void **state)
{
	start_editing("ab");
	ek_responder_reset_input_method(view);
	expect_sent("", DISABLE, ENABLE);
	ek_responder_become_first(editor_create(window.view, "ab"));
	expect_sent("", DISABLE, ENABLE);
}

static void state_is_committed_only_when_it_changed(void **state)
{
	start_editing("ab");
	input_method.answers_commits = true;
	ek_responder_invalidate_text(view);
	input_method_done();
	expect_sent("", NULL);
	edit(view)->anchor = 1;
	expect_sent("set_surr|commit", "set_surrounding_text ab 2 1", "commit");
	compose("x", 1, 1);
	expect("preedit x 1 1");
	expect_sent("", NULL);
}

static void cause_tells_the_input_methods_edits_from_the_users(void **state)
{
	start_editing("ab");
	commit("c");
	expect_sent("set_surr|set_text", "set_surrounding_text abc 3 3", "set_text_change_cause 0");
	compose("x", 0, 0);
	expect("insert c", "preedit x 0 0");
	edit(view)->anchor = 1;
	expect_sent("set_surr|set_text", "set_surrounding_text abc 3 1", "set_text_change_cause 1");
}

static void done_drops_the_preedit_deletes_inserts_and_shows_the_new(void **state)
{
	start_editing("a한");
	compose("ㄱ", 3, 3);
	expect("preedit ㄱ 3 3");
	zwp_text_input_v3_send_preedit_string(text_input(), "그", 0, 3);
	zwp_text_input_v3_send_commit_string(text_input(), "글");
	zwp_text_input_v3_send_delete_surrounding_text(text_input(), 3, 0);
	expect_nothing();
	input_method_done();
	expect("preedit ends", "delete 3 0", "insert 글", "preedit 그 0 3");
	assert_string_equal(input_method.text, "a글");
	input_method_done();
	expect("preedit ends");
}

static void bad_offsets_and_bytes_do_no_harm(void **state)
{
	start_editing("a한");
	delete_around(1, 0);
	delete_around(5, 0);
	delete_around(0, 1);
	delete_around(UINT32_MAX, UINT32_MAX);
	commit(NULL);
	compose(NULL, 4, 4);
	expect_nothing();
	compose("한", 1, 3);
	compose("한", 0, INT32_MAX);
	commit("\xff");
	expect("preedit 한 -1 -1", "preedit ends", "preedit 한 -1 -1", "preedit ends",
	       "insert \uFFFD");
}

static void late_edit_applies_to_its_own_editor_and_to_no_other(void **state)
{
	start_editing("ab");
	uint32_t old_serial = input_method.commits;
	edit(view)->anchor = 1;
	settle();
	zwp_text_input_v3_send_commit_string(text_input(), "c");
	zwp_text_input_v3_send_done(text_input(), old_serial);
	expect("insert c");

	ek_responder_become_first(editor_create(window.view, "other"));
	settle();
	zwp_text_input_v3_send_delete_surrounding_text(text_input(), 1, 0);
	zwp_text_input_v3_send_done(text_input(), old_serial);
	expect_nothing();
}

static void make_first(ek_key_command *command, void *editor)
{
	ek_responder_become_first((ek_view *)editor);
}

static void edit_behind_a_key_that_moves_the_focus_spares_the_new_editor(void **state)
{
	start_editing("ab");
	ek_view *other = editor_create(window.view, "other");
	ek_key_command_create_callback(view, EK_KEY_F1, EK_MOD_NONE, make_first, other);
	key_tap(seat, KEY_F1);
	delete_around(1, 0);
	expect_nothing();
	assert_string_equal(input_method.text, "other");
}

static void preedit_ends_however_the_input_method_goes(void **state)
{
	start_editing("ab");
	compose("x", 0, 0);
	zwp_text_input_v3_send_leave(text_input(), surface_resource(window.surface));
	expect("preedit x 0 0", "preedit ends");

	enter();
	settle();
	compose("y", 0, 0);
	keyboard_leave(seat, window.surface);
	settle();
	zwp_text_input_v3_send_leave(text_input(), surface_resource(window.surface));
	expect("preedit y 0 0", "preedit ends");

	enter();
	settle();
	compose("z", 0, 0);
	wl_global_remove(global);
	key_tap(seat, KEY_A);
	expect("preedit z 0 0", "preedit ends", "insert a");
}

static void preedit_ends_with_its_seat(void **state)
{
	start_editing("ab");
	compose("x", 0, 0);
	seat_remove(seat);
	expect("preedit x 0 0", "preedit ends");
	assert_int_equal(server_count(&zwp_text_input_v3_interface), 0);
}

/* The compositor checks the length, and that no character is split. */
static void long_text_is_cut_around_the_cursor(void **state)
{
	g_autoptr(GString) text = g_string_new("");
	for (gunichar syllable = 0xac00; text->len < 30000; syllable++)
		g_string_append_unichar(text, syllable);
	start_editing(text->str);

	static const size_t ranges[][2] = {
		{ 0, 0 }, { 15000, 15000 }, { 9000, 12000 }, { 30000, 0 }, { 3, 29997 }
	};
	for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++) {
		size_t cursor = edit(view)->cursor = ranges[i][0];
		edit(view)->anchor = ranges[i][1];
		settle();
		assert_in_range(strlen(input_method.text), 3990, 4000);
		assert_true(g_str_has_prefix(text->str + cursor - input_method.cursor,
					     input_method.text));
		if (cursor == 9000)
			assert_int_equal(input_method.anchor - input_method.cursor, 3000);
	}
}

static void password_is_never_sent(void **state)
{
	start_editing("ab");
	edit(view)->purpose = EK_PURPOSE_PASSWORD;
	expect_sent("disable|enable|set_surr|set_content", "disable", "enable",
		    "set_content_type 192 8");
	edit(view)->purpose = EK_PURPOSE_PIN;
	commit("7");
	expect("insert 7");
	expect_sent("set_surr", NULL);
}

static void unknown_purpose_is_a_client_bug_and_sends_no_text(void **state)
{
	start_editing("ab");
	edit(view)->purpose = EK_PURPOSE_PIN + 1;
	assert_non_null(strstr(take_seen(), "unknown purpose"));
	expect_sent("set_surr", NULL);
}

static void caret_rectangle_follows_its_view(void **state)
{
	start_editing("ab");
	edit(view)->cursor = 0;
	expect_sent("set_cursor", "set_cursor_rectangle 20 32 1 16");
	ek_view_set_frame(view, (ek_rect){ 50, 5, 100, 20 });
	expect_sent("set_cursor", "set_cursor_rectangle 50 7 1 16");
}

static void editor_in_a_popup_works_whichever_surface_has_the_focus(void **state)
{
	start_editing("parent");
	popups_start();
	ek_popup *popup = ek_popup_create(
		EK_STRUCT(ek_popup_options, .anchor = window.view, .rect = { 100, 50, 10, 10 }));
	ek_window_set_size(popup, 150, 60);
	ek_responder_become_first(editor_create(ek_window_content(popup), "ab"));
	expect_sent("set_cursor", "set_cursor_rectangle 140 92 1 16");
	commit("c");
	expect("insert c");
	assert_string_equal(input_method.text, "abc");

	forget();
	zwp_text_input_v3_send_enter(text_input(), surface_resource(popup_at(0)->surface));
	expect_sent("set_cursor", "set_cursor_rectangle 50 32 1 16");
}

static void new_content_type_starts_afresh_and_ends_the_preedit(void **state)
{
	start_editing("ab");
	compose("x", 0, 0);
	expect("preedit x 0 0");
	edit(view)->multiline = true;
	expect_sent("disable|enable|set_content", "disable", "enable", "set_content_type 512 0");
	expect("preedit ends");
	edit(view)->purpose = EK_PURPOSE_URL;
	expect_sent("disable|enable|set_content", "disable", "enable", "set_content_type 512 5");
}

/* The compositor has yet to read a commit when it sends "c", and reads nothing for now. */
static void start_ahead_of_the_compositor(void)
{
	start_editing("ab");
	server.stalled = true;
	ek_view_set_frame(view, (ek_rect){ 50, 5, 100, 20 });
	settle();
	commit("c");
	expect("insert c");
}

static void state_waits_after_a_done_with_an_old_serial(void **state)
{
	start_ahead_of_the_compositor();
	commit("d");
	expect("insert d");
	input_method.answers_commits = true;
	server.stalled = false;
	expect_sent("set_surr|set_text", "set_surrounding_text ab 2 2", "set_text_change_cause 1",
		    "set_surrounding_text abcd 4 4", "set_text_change_cause 0");
}

static void state_does_not_wait_for_ever_if_commits_get_no_answer(void **state)
{
	start_ahead_of_the_compositor();
	edit(view)->anchor = 0;
	settle();
	commit("d");
	expect("insert d");
	server.stalled = false;
	expect_sent("set_surr|set_text", "set_surrounding_text ab 2 2", "set_text_change_cause 1",
		    "set_surrounding_text abcd 4 4", "set_text_change_cause 1");
}

static void another_editor_does_not_wait_for_the_old_serial(void **state)
{
	start_ahead_of_the_compositor();
	ek_responder_become_first(editor_create(window.view, "other"));
	settle();
	server.stalled = false;
	expect_sent("set_surr|enable", "set_surrounding_text ab 2 2", "enable",
		    "set_surrounding_text other 5 5");
}

static void asking_for_the_keyboard_commits_again(void **state)
{
	start_editing("ab");
	ek_responder_show_keyboard(view);
	expect_sent("commit|enable", "commit");
}

static void enter_on_a_null_surface_enables_nothing(void **state)
{
	start_unfocused("ab");
	struct window doomed = open_window("doomed");
	zwp_text_input_v3_send_enter(text_input(), surface_resource(doomed.surface));
	ek_destroy(doomed.handle);
	commit("x");
	expect_sent("", NULL);
	expect_nothing();
}

static void caret_rectangle_is_in_surface_units_at_any_scale(void **state)
{
	start_unfocused("ab");
	show_at_scale(window.surface, 2);
	enter();
	expect_sent("set_cursor", "set_cursor_rectangle 40 32 1 16");
	assert_int_equal(window.surface->width, 2 * WINDOW_WIDTH);
}

static void late_seat_gets_its_own_text_input(void **state)
{
	start_editing("ab");
	seat_remove(seat);
	seat = seat_add(8, SEAT_KEYBOARD);
	forget();
	input_method.commits = 0;
	enter();
	expect_sent("", ENABLE);
	commit("c");
	expect("insert c");
}

static size_t allocations_to_commit(const char *text)
{
	const size_t before = allocation_count();
	commit(text);
	settle();
	return allocation_count() - before;
}

/* Drawing one glyph takes more than ten allocations. */
static void letters_are_drawn_before_they_are_typed(void **state)
{
	start_editing("");
	ek_text_field *field = ek_text_field_create(window.view);
	ek_view_set_frame(field, (ek_rect){ 0, 0, WINDOW_WIDTH, 44 });
	ek_text_field_set_font(field, EK_FONT_MONO);
	ek_responder_become_first(field);
	settle();
	for (int i = 0; i < 3; i++)
		allocations_to_commit("aaa");

	const size_t for_old_letters = allocations_to_commit("aaa");
	assert_in_range(allocations_to_commit("Q7~"), 1, for_old_letters + 10);
	assert_string_equal(ek_text_field_text(field), "aaaaaaaaaaaaQ7~");
	forget();
}

static void unknown_font_is_a_client_bug(void **state)
{
	start_editing("ab");
	edit(view)->font = 99;
	expect("client bug: describe_text: editor has an unknown font");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(all_state_is_sent_at_each_enter),
		SCRIPT(only_an_editable_first_responder_enables),
		SCRIPT(another_editor_or_a_reset_starts_afresh),
		SCRIPT(state_is_committed_only_when_it_changed),
		SCRIPT(cause_tells_the_input_methods_edits_from_the_users),
		SCRIPT(done_drops_the_preedit_deletes_inserts_and_shows_the_new),
		SCRIPT(bad_offsets_and_bytes_do_no_harm),
		SCRIPT(late_edit_applies_to_its_own_editor_and_to_no_other),
		SCRIPT(edit_behind_a_key_that_moves_the_focus_spares_the_new_editor),
		SCRIPT(preedit_ends_however_the_input_method_goes),
		SCRIPT(preedit_ends_with_its_seat),
		SCRIPT(long_text_is_cut_around_the_cursor),
		SCRIPT(password_is_never_sent),
		SCRIPT(unknown_purpose_is_a_client_bug_and_sends_no_text),
		SCRIPT(unknown_font_is_a_client_bug),
		SCRIPT(letters_are_drawn_before_they_are_typed),
		SCRIPT(caret_rectangle_follows_its_view),
		SCRIPT(editor_in_a_popup_works_whichever_surface_has_the_focus),
		SCRIPT(new_content_type_starts_afresh_and_ends_the_preedit),
		SCRIPT(state_waits_after_a_done_with_an_old_serial),
		SCRIPT(state_does_not_wait_for_ever_if_commits_get_no_answer),
		SCRIPT(another_editor_does_not_wait_for_the_old_serial),
		SCRIPT(asking_for_the_keyboard_commits_again),
		SCRIPT(enter_on_a_null_surface_enables_nothing),
		SCRIPT(caret_rectangle_is_in_surface_units_at_any_scale),
		SCRIPT(late_seat_gets_its_own_text_input),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
