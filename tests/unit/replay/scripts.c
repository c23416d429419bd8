/* Scripts that a person writes, sound and unsound. */
#include "stage.h"

#include <unistd.h>

static void play_on_a_view(const char *text)
{
	assert_true(restart_on(text));
	add_view(content, "a", 0, 0, 100, 100);
	assert_int_equal(ek_app_run(app), 0);
}

TEST(taps_and_clicks_go_through_hit_testing)
{
	play_on_a_view(HEADER "tap 40 60\ntap 300 300\nclick 40 60");
	expect_calls("a began, a ended, a began, a ended");
}

TEST(a_mark_crlf_comments_and_extra_spaces_are_fine)
{
	play_on_a_view(
		"\xef\xbb\xbf# A tap\r\n\r\n ekiden-recording  1 \r\n\ttap  40\t60 # here\r\n");
	expect_calls("a began, a ended");
}

TEST(utf_16_with_its_mark_is_fine)
{
	size_t length;
	g_autofree char *bytes =
		g_convert(HEADER "tap 40 60\r\n", -1, "UTF-16", "UTF-8", NULL, &length, NULL);

	assert_true(g_file_set_contents(scratch_path("input"), bytes, (gssize)length, NULL));
	assert_true(restart_with("EKIDEN_REPLAY"));
	add_view(content, "a", 0, 0, 100, 100);
	assert_int_equal(ek_app_run(app), 0);
	expect_calls("a began, a ended");
}

TEST(broken_utf_16_is_refused_at_the_line_where_it_breaks)
{
	static const char bytes[] = "\xff\xfe#\0\n\0#\0\n\0#\0\0\xdc\n\0";

	/* With half a surrogate pair, and then cut inside a unit. */
	for (gssize length = sizeof bytes - 1; length >= 13; length -= 3) {
		assert_true(g_file_set_contents(scratch_path("input"), bytes, length, NULL));
		assert_false(restart_with("EKIDEN_REPLAY"));
		expect_error("line 3: this is not UTF-8");
	}
}

TEST(typing_and_shortcuts_edit_a_field)
{
	assert_true(restart_on(HEADER
			       "type \"old\"\nkey ctrl+a\ntype \"é \\\"#\\\"\"\nkey Ctrl+A\n"
			       "key ctrl+c\nkey end\nkey ctrl+v\nkey backspace\nkey shift+b\n"));
	ek_text_field *field = ek_text_field_create(content);
	ek_responder_become_first(field);

	assert_int_equal(ek_app_run(app), 0);
	assert_string_equal(ek_text_field_text(field), "é \"#\"é \"#B");
}

static void note_time(ek_timer *timer, void *data)
{
	note("%g", ek_now() - *(double *)data);
}

TEST(a_wait_runs_timers_on_the_virtual_clock)
{
	assert_true(restart_on(HEADER "wait 2500\n"));
	double start = ek_now();
	ek_timer_start_repeating(ek_timer_create(EK_OBJECT(app), note_time, &start), 1000);

	assert_int_equal(ek_app_run(app), 0);
	expect_calls("1000, 2000");
}

TEST(a_screenshot_shows_the_resized_window)
{
	g_autofree char *text = g_strdup_printf(HEADER "resize 100 60 scale 2\nscreenshot \"%s\"\n",
						scratch_path("shot.png"));
	g_autofree char *png = NULL;

	play_on_a_view(text);
	assert_true(g_file_get_contents(scratch_path("shot.png"), &png, NULL, NULL));
	assert_memory_equal(png + 12, "IHDR\0\0\0\xc8\0\0\0\x78", 12);
}

TEST(input_for_a_missing_window_fails_the_run)
{
	assert_true(restart_on(HEADER "window 7\ntap 1 1\n"));
	assert_int_equal(ek_app_run(app), 1);
	expect_error("line 3: there is no such window");
}

TEST(a_malformed_line_is_refused_with_its_number_and_cause)
{
	static const char *const cases[][2] = {
		{ "", "line 1: expected \"ekiden-recording 1\", found nothing" },
		{ "tap 1 1\n", "line 1: expected \"ekiden-recording 1\", found \"tap\"" },
		{ "ekiden-recording 2\nnovelty\n", "line 1: version 2 needs a newer Ekiden" },
		{ "# caf\xe9", "line 1: this is not UTF-8" },
		{ HEADER "tap 1 1\r\n\r\ntpa 1 1", "line 4: expected a command, found \"tpa\"" },
		{ HEADER "tap 1", "found the end of the line" },
		{ HEADER "tap 1 nan", "found \"nan\"" },
		{ HEADER "tap 1 1 1", "line 2: expected the end of the line" },
		{ HEADER "wait 0,5", "found \"0,5\"" },
		{ HEADER "wait 86401", "limit of 24 hours" },
		{ HEADER "type \"a", "line 2: the string has no closing quote" },
		{ HEADER "type \"a\\", "line 2: a backslash must start" },
		{ HEADER "key ctrl+", "line 2: expected a key" },
		{ HEADER "text commit \"a\" commit \"b\"", "line 2: commit is given twice" },
		{ HEADER "key-down plain \"12345678\"", "line 2: plain takes at most 7 bytes" },
		{ HEADER "drag-drop operations copy move", "drag-drop takes at most one" },
		{ HEADER "button-down", "line 2: button-down needs one button" },
		{ HEADER "button-up button primary middle", "line 2: button-up needs one button" },
		{ HEADER "configure height -1", "line 2: expected a whole number from 0 to" },
		{ HEADER "configure scale 1e-300", "line 2: expected a number from 0.25 to 16" },
		{ HEADER "turn 1", "line 2: a turn needs a start line" },
		{ HEADER "start 5\nclose\n", "line 3: a record needs a turn" },
		{ HEADER "start 5\nturn 4\n", "line 3: time runs backwards" },
	};

	for (size_t i = 0; i < COUNT(cases); i++) {
		assert_false(restart_on(cases[i][0]));
		expect_error(cases[i][1]);
	}
}

TEST(a_file_past_a_limit_is_refused)
{
	g_autofree char *letters = g_strnfill(400000, 'a');
	g_autofree char *text = g_strdup_printf(HEADER "type \"%s\"\n", letters);

	assert_false(restart_on(text));
	expect_error("line 2: the file passes the limit of 1000000 steps");
	assert_int_equal(truncate(scratch_path("input"), 64 * 1024 * 1024 + 1), 0);
	assert_false(restart_with("EKIDEN_REPLAY"));
	expect_error("limit of 64 MiB");
}

TEST(a_file_in_both_variables_is_kept)
{
	g_autofree char *kept = NULL;

	g_setenv("EKIDEN_RECORD", scratch_path("./input"), true);
	const bool started = restart_on(HEADER "tap 1 1\n");
	g_unsetenv("EKIDEN_RECORD");

	assert_false(started);
	expect_error("EKIDEN_RECORD would overwrite it");
	assert_true(g_file_get_contents(scratch_path("input"), &kept, NULL, NULL));
	assert_string_equal(kept, HEADER "tap 1 1\n");
}
