/* The editor as its user meets it, with only the test kit and cmocka. */
#include "notes.h"
#include "scratch.h"

#include <glib.h>
#include <sys/stat.h>

static ek_app *app;
/* The window that the user looks at; null once it has closed. */
static ek_weak front;
static int complaints;

static ek_window *shown(void)
{
	return ek_cast(ek_window, front.object);
}

#define find(name) ek_test_find_in(shown(), name)
#define choose(name) assert_true(ek_test_tap(find(name)) && ek_test_settle())
#define press(shortcut) assert_true(ek_test_press(shown(), shortcut) && ek_test_settle())
#define type(text) assert_true(ek_test_type(shown(), text) && ek_test_settle())
#define expect_shown(text) assert_int_equal(ek_test_count(text), 1)

static void complain(ek_log_level level, const char *message, void *data)
{
	print_error("%s\n", message);
	complaints++;
}

static int set_up(void **state)
{
	complaints = 0;
	ek_log_set_handler(complain, NULL);
	enter_scratch();
	put_file("a", "old\r\n");
	put_file("b", "other");
	app = ek_test_app_create("org.example.Notes");
	return app ? 0 : -1;
}

static int tear_down(void **state)
{
	ek_destroy(app);
	return complaints;
}

static void turn_to(const char *title)
{
	ek_view *view = ek_test_find(title);

	assert_non_null(view);
	ek_weak_set(&front, ek_view_window(view));
	assert_true(ek_test_keyboard_enter(shown()));
}

/* NULL starts an untitled note. */
static void start(const char *path)
{
	notes_create(app, (const char *[]){ path, NULL });
	assert_true(ek_test_settle());
	ek_weak_set(&front, ek_app_key_window(app));
}

static void expect_note(const char *title, const char *text)
{
	assert_non_null(shown());
	assert_string_equal(ek_window_title(shown()), title);
	assert_string_equal(ek_text_view_text(ek_cast(ek_text_view, find("text"))), text);
}

static void expect_tools(const char *expected)
{
	static const char *const names[] = { "undo", "redo", "cut", "copy", "paste" };
	g_autoptr(GString) enabled = g_string_new(NULL);

	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		if (ek_control_is_enabled(ek_cast(ek_control, find(names[i]))))
			g_string_append_printf(enabled, "%s%s", enabled->len ? " " : "", names[i]);
	}
	assert_string_equal(enabled->str, expected);
}

static void the_tools_act_on_the_text_and_enable_themselves(void **state)
{
	start("a");
	expect_tools("");
	press("Ctrl+A");
	expect_tools("cut copy");
	choose("cut");
	expect_note("• a", "");
	expect_tools("undo paste");
	choose("undo");
	expect_note("a", "old\n");
	choose("redo");
	choose("paste");
	choose("paste");
	expect_note("• a", "old\nold\n");
	choose("save");
	expect_note("a", "old\nold\n");
	assert_file("a", "old\r\nold\r\n");
	assert_true(ek_test_advance(20));
	assert_true(ek_headless_is_idle(app));
}

static void the_tools_fit_a_phone(void **state)
{
	start("a");
	assert_true(ek_test_resize(shown(), 360, 640));

	const ek_rect last = ek_view_frame(find("more"));
	assert_near(last.width, 44);
	assert_near(last.x + last.width, ek_view_bounds(find("page")).width - 4);
}

static void closing_asks_and_cancel_keeps_the_text(void **state)
{
	start("a");
	type("x");
	assert_true(ek_test_ask_to_close(shown()) && ek_test_settle());
	assert_true(ek_test_ask_to_close(shown()) && ek_test_settle());
	choose("Cancel");
	type("y");
	expect_note("• a", "xyold\n");
	press("Ctrl+W");
	choose("Discard");
	assert_null(shown());
	assert_file("a", "old\r\n");
}

static void an_untitled_note_is_named_before_it_closes(void **state)
{
	start(NULL);
	type("x");
	press("Ctrl+W");
	choose("Save");
	press("Esc");
	press("Ctrl+S");
	type("c\n");
	expect_note("c", "x");
	type("y");
	press("Ctrl+W");
	choose("Save");
	assert_null(shown());
	assert_file("c", "xy");
}

static void a_failed_save_says_why_and_stops_the_close(void **state)
{
	start("nowhere/a");
	type("x");
	press("Ctrl+W");
	choose("Save");
	expect_shown("Cannot save “a”");
	expect_shown("No such file or directory.");
	choose("OK");
	expect_note("• a", "x");
}

static void overwriting_another_file_takes_consent(void **state)
{
	start("a");
	press("Ctrl+Shift+S");
	type("b\n");
	choose("Cancel");
	assert_file("b", "other");
	press("Ctrl+Shift+S");
	type("b\n");
	choose("Overwrite");
	assert_file("b", "old\r\n");
	expect_note("b", "old\n");
}

static void overwriting_a_change_on_disk_takes_consent(void **state)
{
	start("a");
	type("x");
	put_file("a", "from elsewhere");
	press("Ctrl+S");
	expect_shown("“a” has changed on disk");
	press("Ctrl+S");
	assert_file("a", "from elsewhere");
	choose("Overwrite");
	assert_file("a", "xold\r\n");
	assert_null(ek_controller_presented(ek_window_root(shown())));
}

static void opening_asks_before_it_replaces_and_leaves_nothing_to_undo(void **state)
{
	start("a");
	type("x");
	press("Ctrl+O");
	type("missing\n");
	expect_shown("There is no such file.");
	press("Ctrl+A");
	type("b\n");
	choose("Save");
	assert_file("a", "xold\r\n");
	expect_note("b", "other");
	expect_tools("");
}

static void the_list_leads_into_folders_and_opens_files(void **state)
{
	start("a");
	assert_int_equal(mkdir("sub", 0700), 0);
	put_file("sub/c", "deep");
	choose("open");

	ek_list *list = ek_cast(ek_list, find("files"));
	assert_int_equal(ek_list_row_count(list), 4);
	assert_true(ek_test_tap(ek_list_row_at(list, 1)));
	assert_true(ek_test_tap(ek_list_row_at(list, 1)));
	expect_note("c", "deep");
}

static void a_refused_file_replaces_nothing(void **state)
{
	start("a");
	put_file("b", "\xff\xfex");
	type("x");
	press("Ctrl+O");
	type("b\n");
	expect_shown("It is marked as UTF-16 but has an odd number of bytes.");
	choose("OK");
	expect_note("• a", "xold\n");
}

static void quitting_asks_about_each_unsaved_window(void **state)
{
	start("a");
	type("x");
	press("Ctrl+N");
	turn_to("Untitled");
	type("y");
	press("Ctrl+Q");

	turn_to("• a");
	choose("Save");
	assert_null(shown());
	assert_file("a", "xold\r\n");
	turn_to("• Untitled");
	choose("Cancel");
	expect_note("• Untitled", "y");
	press("Ctrl+Q");
	choose("Discard");
	assert_null(ek_app_key_window(app));
}

static void send_input(ek_input input)
{
	input.size = sizeof input;
	input.seat = 1;
	input.window = ek_window_id(shown());
	ek_app_post_input(app, &input);
	assert_true(ek_test_settle());
}

/* From another program, onto the text. It is the test's first read. */
static void drop(const char *uris)
{
	send_input((ek_input){ .type = EK_INPUT_DRAG_ENTER,
			       .drag = { .id = 1,
					 .operations = EK_DRAG_COPY,
					 .position = { 300, 300 },
					 .types = "text/plain\ntext/uri-list\n" } });
	send_input((ek_input){ .type = EK_INPUT_DRAG_DROP, .drag.operations = EK_DRAG_COPY });
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { 1, uris, strlen(uris) } });
}

static void the_first_dropped_file_replaces_the_text_and_others_get_windows(void **state)
{
	start("a");
	put_file("c d", "third");
	type("x");

	g_autofree char *here = g_get_current_dir();
	g_autofree char *folder = g_filename_to_uri(here, NULL, NULL);
	g_autofree char *uris = g_strconcat(folder, "/b\r\n", folder, "/c%20d\r\n", NULL);

	drop(uris);
	expect_note("• a", "xold\n");
	choose("Discard");
	expect_note("b", "other");
	turn_to("c d");
	expect_note("c d", "third");
}

#define notes_test(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
	const struct CMUnitTest tests[] = {
		notes_test(the_tools_act_on_the_text_and_enable_themselves),
		notes_test(the_tools_fit_a_phone),
		notes_test(closing_asks_and_cancel_keeps_the_text),
		notes_test(an_untitled_note_is_named_before_it_closes),
		notes_test(a_failed_save_says_why_and_stops_the_close),
		notes_test(overwriting_another_file_takes_consent),
		notes_test(overwriting_a_change_on_disk_takes_consent),
		notes_test(opening_asks_before_it_replaces_and_leaves_nothing_to_undo),
		notes_test(the_list_leads_into_folders_and_opens_files),
		notes_test(a_refused_file_replaces_nothing),
		notes_test(quitting_asks_about_each_unsaved_window),
		notes_test(the_first_dropped_file_replaces_the_text_and_others_get_windows),
	};
	return cmocka_run_group_tests(tests, NULL, NULL) != 0;
}
