/* A recording of the gestures demo under weston plays with no compositor. */
#include "expect.h"

#include <glib.h>

static const ek_point middle = { 400, 300 };

static void make_gestures(struct process *demo)
{
	const ek_rect margin = { 500, 400, 30, 30 };
	const uint32_t plain = look_of(margin);

	rig_touch_down(0, middle);
	expect_new_look(margin, plain);
	rig_touch_up(0);
	expect_output(demo, "long-press\n");
	rig_click(middle);
	expect_output(demo, "tap\n");
	rig_taps(middle, 2);
	expect_output(demo, "double-tap\n");
	rig_drag(2, (const ek_point[]){ { 350, 300 }, { 450, 300 } },
		 (const ek_point[]){ { 325, 300 }, { 475, 300 } });
	expect_output(demo, "pinch 1.50\n");
	rig_drag(2, (const ek_point[]){ { 320, 300 }, { 480, 300 } },
		 (const ek_point[]){ { 400, 220 }, { 400, 380 } });
	expect_output(demo, "rotate 90\n");
	rig_drag(1, &middle, &(ek_point){ 500, 260 });
	expect_output(demo, "pan 100 -40\n");
}

static void name_file(const char *variable, const char *name)
{
	g_autofree char *path = g_build_filename(session_dir(), name, NULL);

	rig_setenv(variable, path);
}

static char *read_file(const char *name)
{
	g_autofree char *path = g_build_filename(session_dir(), name, NULL);
	char *text = NULL;

	assert_true(g_file_get_contents(path, &text, NULL, NULL));
	return text;
}

static void a_replay_gives_the_same_output_and_the_same_trace(void **state)
{
	rig_start(RIG_KIOSK);
	name_file("EKIDEN_RECORD", "recording");
	name_file("EKIDEN_TRACE", "live");
	struct process *demo = rig_launch("demos/gestures", NULL);
	make_gestures(demo);
	rig_close();
	expect_clean_exit(demo);

	rig_setenv("EKIDEN_RECORD", NULL);
	rig_setenv("WAYLAND_DISPLAY", "none");
	name_file("EKIDEN_REPLAY", "recording");
	name_file("EKIDEN_TRACE", "replayed");
	demo = rig_spawn("demos/gestures", NULL);
	expect_clean_exit(demo);
	assert_string_equal(process_output(demo),
			    "long-press\ntap\ndouble-tap\npinch 1.50\nrotate 90\npan 100 -40\n");

	g_autofree char *live = read_file("live");
	g_autofree char *replayed = read_file("replayed");
	assert_non_null(strstr(live, "\"gesture\""));
	assert_string_equal(replayed, live);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_replay_gives_the_same_output_and_the_same_trace),
	};
	return run_weston_tests(tests, argc, argv);
}
