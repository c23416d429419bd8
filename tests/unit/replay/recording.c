/* What a recording holds, and how it plays. A replayed script stands in for the back end. */
#include "stage.h"

#include <sys/stat.h>

#define START HEADER "start 5\nturn 5\nturn 5.1\nconfigure window 1\nturn 5.2\n"

static ek_text_field *field;

static void add_field(ek_text_purpose purpose)
{
	field = ek_text_field_create(content);
	ek_text_field_set_purpose(field, purpose);
	ek_responder_become_first(field);
}

static void record_from(const char *text, const char *debug)
{
	g_setenv("EKIDEN_RECORD", scratch_path("output"), true);
	g_setenv("EKIDEN_DEBUG", debug, true);
	const bool started = restart_on(text);
	g_unsetenv("EKIDEN_RECORD");
	g_unsetenv("EKIDEN_DEBUG");
	assert_true(started);
}

/* While the app still lives, so it has only what was flushed. */
static char *run_and_read(void)
{
	char *recording = NULL;

	assert_int_equal(ek_app_run(app), 0);
	assert_true(g_file_get_contents(scratch_path("output"), &recording, NULL, NULL));
	return recording;
}

TEST(every_kind_of_record_is_written_as_it_was_read)
{
	static const char text[] = HEADER
		"start 5 drags input-method\nscheme light\nturn 6 due 5.9\n"
		"  touch-down id -1 at 0.1 0.30000000000000004 radius 3 time 5.5 seat 2 window 9\n"
		"  touch-motion at 1 2 time 6\n  touch-shape radius 2 time 6\n  touch-up id 4 time "
		"6\n"
		"  touch-frame time 6 alone\n  touch-cancel time 6\n"
		"  pointer-motion at 1 2 time 6 alone\n  pointer-leave time 6\n"
		"  button-down button middle time 6\n  button-up button forward time 6\n"
		"  scroll kind fingers by 0 -4 time 6\n"
		"  pinch phase moved by 1 2 scale 1.5 rotation -0.25 time 6\n"
		"  keyboard-enter time 6\n  modifiers held shift num-lock time 6\n"
		"  key-down code 3 keysym 0xc9 base 0x32 shifted 0x40 text \"É\" plain \"é\" time "
		"6\n"
		"  key-repeat code 3 time 6\n  key-up code 3 time 6\n  keyboard-leave time 6\n"
		"  configure width 3 height 4 scale 1.25 state activated tiled needs-frame time 6\n"
		"  close time 6\n  frame time 6\n  shake phase began time 6\n"
		"  remote command end-seeking-backward time 6\n"
		"  text delete-before 1 delete-after 2 commit \"\" preedit \"a\" cursor-start -1 "
		"cursor-end 1 time 6\n"
		"  offer on primary ours types \"a/b\\nc/d\" time 6\n"
		"  data request 1 bytes \"\\x00\\xff\\\"\\\\\\r\\t#\" time 6\n  data request 2 "
		"time 6\n"
		"  drag-enter ours types \"a/b\" id 1 at 1 2 operations copy move time 6\n"
		"  drag-motion at 3 4 time 6\n  drag-leave time 6\n"
		"  drag-drop operations move time 6\n  drag-end id 1 time 6\n";
	struct stat status;

	record_from(text, "unmasked");
	g_autofree char *recording = run_and_read();
	assert_string_equal(recording, text);
	assert_int_equal(stat(scratch_path("output"), &status), 0);
	assert_int_equal(status.st_mode & 0777, 0600);
}

static void check_typing(const char *debug, ek_text_purpose purpose, bool is_masked)
{
	record_from(START
		    "key-down code 16 keysym 0x51 base 0x71 text \"Q\" plain \"Q\"\n"
		    "key-down code 57 keysym 0x20 text \" \"\nkey-up code 16\nkey-up code 57\n"
		    "text window 1 commit \"QQ\"\noffer types \"text/plain;charset=utf-8\"\n"
		    "modifiers held ctrl\nkey-down code 47 keysym 0x76\nkey-up code 47\n"
		    "turn 5.3\ndata request 1 bytes \"QQQ\"\n",
		    debug);
	add_field(purpose);
	g_autofree char *recording = run_and_read();
	assert_string_equal(ek_text_field_text(field), "Q QQQQQ");
	assert_int_equal(g_regex_match_simple("Q|code (16|57)|0x(51|71|20)", recording, 0, 0),
			 !is_masked);

	assert_true(restart_on(recording));
	add_field(purpose);
	assert_int_equal(ek_app_run(app), 0);
	assert_string_equal(ek_text_field_text(field), is_masked ? "xxxxxxx" : "Q QQQQQ");
}

TEST(text_is_masked_and_replays_as_placeholders)
{
	check_typing("", EK_PURPOSE_NORMAL, true);
}

TEST(text_is_kept_for_a_user_who_opts_in)
{
	check_typing("unmasked", EK_PURPOSE_NORMAL, false);
}

TEST(a_password_is_masked_even_then)
{
	check_typing("unmasked", EK_PURPOSE_PASSWORD, true);
}

TEST(what_the_app_posts_is_not_recorded)
{
	record_from(START, "");
	ek_app_post_input(app, EK_STRUCT(ek_input, .type = EK_INPUT_TOUCH_CANCEL));
	g_autofree char *recording = run_and_read();
	assert_string_equal(recording, HEADER
			    "start 5\nturn 5\nturn 5.1\n  configure time 5.1 window 1\nturn 5.2\n");
}

TEST(an_answer_from_our_own_clipboard_is_not_recorded)
{
	record_from(START "modifiers held ctrl\nkey-down code 47 keysym 0x76\nkey-up code 47\n",
		    "");
	add_field(EK_PURPOSE_NORMAL);
	ek_clipboard_set_text(EK_CLIPBOARD, "ours");
	g_autofree char *recording = run_and_read();
	assert_string_equal(ek_text_field_text(field), "ours");
	assert_null(strstr(recording, "data"));
}

static void play_touch(const char *rest)
{
	g_autofree char *text = g_strconcat(
		START "touch-down window 1 at 9 9\ntouch-frame\nturn 5.3\n", rest, NULL);

	assert_true(restart_on(text));
	add_view(content, "a", 0, 0, 100, 100);
	assert_int_equal(ek_app_run(app), 0);
}

TEST(motion_merges_within_a_turn_unless_it_stood_alone)
{
	play_touch("touch-motion at 20 9\ntouch-frame\ntouch-motion at 30 9\ntouch-frame\n"
		   "turn 5.4\ntouch-motion at 40 9\ntouch-frame alone\ntouch-motion at 50 9\n"
		   "touch-frame\ntouch-up\ntouch-frame\n");
	expect_calls("a began, a moved, a moved, a moved, a ended");
}

TEST(a_recording_plays_up_to_a_cut)
{
	play_touch("touch-up\ntouch-frame\ntouch-down window 1 at 9 9\ntouch-fr");
	expect_calls("a began, a ended");
	expect_error("which has no line end");
}
