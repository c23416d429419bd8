/* The editor as its user meets it. */
#include "fixture/fixture.h"
#include "notes.h"
#include "scratch.h"

#include <glib.h>
#include <sys/stat.h>
#include <unistd.h>

/* Null once it has closed. */
static ek_weak front;

static ek_window *shown(void)
{
	return ek_cast(ek_window, front.object);
}

static void turn_to(ek_window *target)
{
	ek_weak_set(&front, target);
	aim_at(target);
	keyboard_enter(target);
	next_frame();
}

static void start_with(const char *const paths[])
{
	ek_destroy(window);
	notes_create(app, paths);
	settle();
	turn_to(ek_app_key_window(app));
}

/* With the file "a". */
static void start(void)
{
	enter_scratch();
	put_file("a", "old\r\n");
	put_file("b", "other");
	start_with((const char *[]){ "a", NULL });
}

/* By its name, or by the text of a button or a label. */
static ek_view *find_in(ek_view *view, const char *name)
{
	ek_button *button = ek_cast(ek_button, view);
	ek_label *label = ek_cast(ek_label, view);
	ek_view *found = NULL;

	if (ek_view_is_hidden(view))
		return NULL;
	if (g_str_equal(ek_object_name(view), name) ||
	    (button && g_str_equal(ek_button_title(button), name)) ||
	    (label && g_str_equal(ek_label_text(label), name)))
		return view;
	for (view = ek_view_last_subview(view); view && !found;
	     view = ek_view_previous_sibling(view))
		found = find_in(view, name);
	return found;
}

static ek_view *find(const char *name)
{
	ek_view *view = find_in(EK_VIEW(shown()), name);

	if (!view)
		fail_at(HERE, "the window does not show \"%s\"", name);
	return view;
}

static void tap_view(ek_view *view)
{
	const ek_rect box = ek_view_convert_rect(view, NULL, ek_view_bounds(view));

	tap(box.x + box.width / 2, box.y + box.height / 2);
	pass_time(1);
}

static void choose(const char *name)
{
	pass_time(1);
	tap_view(find(name));
}

static void command(ek_keysym key)
{
	press_with(EK_MOD_CTRL, key);
	pass_time(1);
}

static void enter(const char *path)
{
	type_text(path);
	press_key(EK_KEY_RETURN);
	pass_time(1);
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

	for (size_t i = 0; i < COUNT(names); i++) {
		if (ek_control_is_enabled(ek_cast(ek_control, find(names[i]))))
			g_string_append_printf(enabled, "%s%s", enabled->len ? " " : "", names[i]);
	}
	assert_string_equal(enabled->str, expected);
}

TEST(the_tools_act_on_the_text_and_enable_themselves)
{
	start();
	expect_tools("");
	command('a');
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
	pass_time(20);
	assert_true(ek_headless_is_idle(app));
}

TEST(the_tools_fit_a_phone)
{
	start();
	configure(shown(), 360, 640, 0);
	next_frame();

	const ek_rect last = ek_view_frame(find("more"));
	assert_near(last.width, 44);
	assert_near(last.x + last.width, ek_view_bounds(find("page")).width - 4);
}

TEST(closing_asks_and_cancel_keeps_the_text)
{
	start();
	type_text("x");
	ask_to_close(shown());
	ask_to_close(shown());
	choose("Cancel");
	type_text("y");
	expect_note("• a", "xyold\n");
	command('w');
	choose("Discard");
	assert_null(shown());
	assert_file("a", "old\r\n");
}

TEST(an_untitled_note_is_named_before_it_closes)
{
	enter_scratch();
	start_with((const char *[]){ NULL });
	type_text("x");
	command('w');
	choose("Save");
	press_key(EK_KEY_ESCAPE);
	pass_time(1);
	command('s');
	enter("c");
	expect_note("c", "x");
	type_text("y");
	command('w');
	choose("Save");
	assert_null(shown());
	assert_file("c", "xy");
}

TEST(a_failed_save_says_why_and_stops_the_close)
{
	enter_scratch();
	start_with((const char *[]){ "nowhere/a", NULL });
	type_text("x");
	command('w');
	choose("Save");
	find("Cannot save “a”");
	find("No such file or directory.");
	choose("OK");
	expect_note("• a", "x");
}

TEST(overwriting_another_file_takes_consent)
{
	start();
	press_with(EK_MOD_CTRL | EK_MOD_SHIFT, 's');
	enter("b");
	choose("Cancel");
	assert_file("b", "other");
	press_with(EK_MOD_CTRL | EK_MOD_SHIFT, 's');
	enter("b");
	choose("Overwrite");
	assert_file("b", "old\r\n");
	expect_note("b", "old\n");
}

TEST(overwriting_a_change_on_disk_takes_consent)
{
	start();
	type_text("x");
	put_file("a", "from elsewhere");
	command('s');
	find("“a” has changed on disk");
	command('s');
	assert_file("a", "from elsewhere");
	choose("Overwrite");
	assert_file("a", "xold\r\n");
	assert_null(ek_controller_presented(ek_window_root(shown())));
}

TEST(opening_asks_before_it_replaces_and_leaves_nothing_to_undo)
{
	start();
	type_text("x");
	command('o');
	enter("missing");
	find("There is no such file.");
	command('a');
	enter("b");
	choose("Save");
	assert_file("a", "xold\r\n");
	expect_note("b", "other");
	expect_tools("");
}

TEST(the_list_leads_into_folders_and_opens_files)
{
	start();
	assert_int_equal(mkdir("sub", 0700), 0);
	put_file("sub/c", "deep");
	choose("open");

	ek_list *list = ek_cast(ek_list, find("files"));
	assert_int_equal(ek_list_row_count(list), 4);
	tap_view(EK_VIEW(ek_list_row_at(list, 1)));
	tap_view(EK_VIEW(ek_list_row_at(list, 1)));
	expect_note("c", "deep");
}

TEST(a_refused_file_replaces_nothing)
{
	start();
	put_file("b", "\xff\xfex");
	type_text("x");
	command('o');
	enter("b");
	find("It is marked as UTF-16 but has an odd number of bytes.");
	choose("OK");
	expect_note("• a", "xold\n");
}

/* The windows of a test are numbered in order. */
static void turn_to_next_window(void)
{
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_KEYBOARD_ENTER, .seat = 1,
					 .window = ek_window_id(shown()) + 1));
	settle();
	assert_ptr_not_equal(ek_app_key_window(app), shown());
	turn_to(ek_app_key_window(app));
}

TEST(quitting_asks_about_each_unsaved_window)
{
	start();
	ek_window *first = shown();
	type_text("x");
	command('n');
	turn_to_next_window();
	ek_window *second = shown();
	type_text("y");
	command('q');

	turn_to(first);
	choose("Save");
	assert_null(shown());
	assert_file("a", "xold\r\n");
	turn_to(second);
	choose("Cancel");
	expect_note("• Untitled", "y");
	command('q');
	choose("Discard");
	assert_null(ek_app_key_window(app));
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

TEST(the_first_dropped_file_replaces_the_text_and_others_get_windows)
{
	start();
	put_file("c d", "third");
	type_text("x");

	g_autofree char *here = g_get_current_dir();
	g_autofree char *folder = g_filename_to_uri(here, NULL, NULL);
	g_autofree char *uris = g_strconcat(folder, "/b\r\n", folder, "/c%20d\r\n", NULL);

	drop(uris);
	expect_note("• a", "xold\n");
	choose("Discard");
	expect_note("b", "other");
	turn_to_next_window();
	expect_note("c d", "third");
}
