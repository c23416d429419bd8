/* EKIDEN_TRACE and EKIDEN_DEBUG. */
#include "story.h"

#include <sys/stat.h>
#include <unistd.h>

#define KEYS "select(.type == \"event\" and .phase == \"began\") | .key"

static char path[4096];

static void restart(const char *debug, const char *trace)
{
	ek_destroy(app);
	setenv("EKIDEN_DEBUG", debug, true);
	setenv("EKIDEN_TRACE", trace, true);
	app = ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.example.Test", .headless = true));
	unsetenv("EKIDEN_DEBUG");
	unsetenv("EKIDEN_TRACE");
	window = add_window("window", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	input_start(window);
	settle();
}

/* The file is there already, with stale text that anyone may read. */
static void restart_with_file(const char *debug)
{
	g_snprintf(path, sizeof path, "%s/trace-XXXXXX", g_get_tmp_dir());

	const int fd = mkstemp(path);
	assert_int_equal(write(fd, "stale", 5), 5);
	assert_int_equal(fchmod(fd, 0644), 0);
	close(fd);
	restart(debug, path);
}

/* The app still runs, so only what it has flushed is there. */
static void expect_in_file(const char *filter, const char *expected)
{
	static char *lines;

	g_free(lines);
	assert_true(g_file_get_contents(path, &lines, NULL, NULL));
	unlink(path);
	check_json(HERE, lines, filter, expected);
}

static void edit(ek_text_purpose purpose)
{
	ek_text_field *field = ek_text_field_create(content);

	ek_text_field_set_purpose(field, purpose);
	assert_true(ek_responder_become_first(field));
}

TEST(the_file_is_private_starts_with_the_tree_and_is_flushed)
{
	struct stat status;

	restart_with_file("");
	finger_down(0, 50, 50);
	assert_int_equal(stat(path, &status), 0);
	assert_int_equal(status.st_mode & 0777, 0600);
	expect_in_file(".type", "\"tree\" \"event\" \"hit\" \"deliver\"");
}

TEST(typed_text_is_masked_and_shortcuts_are_not)
{
	restart_with_file("");
	edit(EK_PURPOSE_NORMAL);
	type_text("a é");
	press_with(EK_MOD_CTRL, 'a');
	press_key(EK_KEY_LEFT);
	expect_in_file(KEYS, "\"(text)\" \"(text)\" \"(text)\" \"Ctrl+A\" \"Left\"");
}

TEST(unmasked_shows_typed_text)
{
	restart_with_file("unmasked");
	edit(EK_PURPOSE_NORMAL);
	type_text("a é");
	expect_in_file(KEYS, "\"a\" \"Space\" \"é\"");
}

TEST(a_password_stays_masked_even_if_the_key_is_released_elsewhere)
{
	restart_with_file("unmasked");
	edit(EK_PURPOSE_PASSWORD);
	key_down('q');
	edit(EK_PURPOSE_NORMAL);
	key_up('q');
	expect_in_file("select(.type == \"event\") | .key", "\"(text)\" \"(text)\"");
}

TEST(a_bad_variable_is_named_and_the_app_runs_on)
{
	restart("evnts", "");
	expect_error("EKIDEN_DEBUG has \"evnts\"");
	restart("", "/dev/null/trace");
	expect_error("which EKIDEN_TRACE names");
}
