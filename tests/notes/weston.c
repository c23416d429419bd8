/* The editor as a program, under a real compositor. */
#include "expect.h"

#include <glib.h>
#include <signal.h>

static char path[4096];

static struct process *start_on(const char *text)
{
	rig_start(RIG_KIOSK);
	rig_setenv("XDG_STATE_HOME", session_dir());
	session_write("a.txt", text);
	g_snprintf(path, sizeof path, "%s/a.txt", session_dir());
	return rig_launch("demos/notes", path);
}

static bool holds(const char *file, const char *expected)
{
	g_autofree char *text = NULL;

	return g_file_get_contents(file, &text, NULL, NULL) && g_str_equal(text, expected);
}

static void a_file_is_opened_typed_in_and_saved(void **state)
{
	struct process *notes = start_on("\xef\xbb\xbfold\r\n");

	rig_type("new");
	rig_keys(KEY_ENTER);
	rig_keys(KEY_LEFTCTRL, KEY_S);
	WAIT_UNTIL(holds(path, "\xef\xbb\xbfnew\r\nold\r\n"), "the file was not saved");
	rig_keys(KEY_LEFTCTRL, KEY_Q);
	assert_int_equal(process_wait(notes), 0);
	assert_string_equal(process_errors(notes), "");
}

static void expect_rescue(struct process *notes, const char *text)
{
	static const char lead[] = "notes: the unsaved text of a.txt is in ";

	assert_int_equal(process_wait(notes), 1);
	const char *line = strstr(process_errors(notes), lead);
	assert_non_null(line);

	g_autofree char *rescued = g_strchomp(g_strdup(line + strlen(lead)));
	assert_true(holds(rescued, text));
	assert_true(holds(path, "old"));
}

static void unsaved_text_outlives_the_compositor(void **state)
{
	struct process *notes = start_on("old");

	rig_type("new ");
	process_kill(rig_compositor(), SIGKILL);
	expect_rescue(notes, "new old");
}

static void unsaved_text_outlives_a_request_to_terminate(void **state)
{
	struct process *notes = start_on("old");

	rig_type("new ");
	process_kill(notes, SIGTERM);
	expect_rescue(notes, "new old");
}

static void a_refused_argument_is_reported_on_standard_error(void **state)
{
	struct process *notes = start_on("caf\xe9");

	rig_close();
	assert_int_equal(process_wait(notes), 0);
	assert_non_null(strstr(process_errors(notes), "a.txt: Line 1 is not valid UTF-8"));
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_file_is_opened_typed_in_and_saved),
		weston_test(unsaved_text_outlives_the_compositor),
		weston_test(unsaved_text_outlives_a_request_to_terminate),
		weston_test(a_refused_argument_is_reported_on_standard_error),
	};
	return run_weston_tests(tests, argc, argv);
}
