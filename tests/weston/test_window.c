/* A window's life: its size, its end, and the compositor's end. */
#include <signal.h>

#include "expect.h"
#include "pad.h"

static void expect_pad_of_size(int width, int height)
{
	expect_window_size(width, height);
	expect_pixel((ek_point){ 0, 0 }, PAD_COLOR);
	expect_pixel((ek_point){ width - PAD_CORNER - 1, height - PAD_CORNER }, PAD_COLOR);
	expect_pixel((ek_point){ width - PAD_CORNER, height - PAD_CORNER - 1 }, PAD_COLOR);
	expect_pixel((ek_point){ width - PAD_CORNER, height - PAD_CORNER }, PAD_CORNER_COLOR);
}

/* This and the next are bindings of weston's desktop shell. */
static void toggle_maximized(void)
{
	rig_keys(KEY_LEFTMETA, KEY_LEFTSHIFT, KEY_M);
}

static void begin_resize(ek_point grip)
{
	rig_point(grip);
	rig_key_down(KEY_LEFTMETA);
	rig_button_down(BTN_RIGHT);
	rig_key_up(KEY_LEFTMETA);
}

static void a_fullscreen_window_takes_the_size_of_the_screen(void **state)
{
	rig_start(RIG_KIOSK);
	rig_launch(PAD_PROGRAM, NULL);
	expect_pad_of_size(RIG_KIOSK_WIDTH, RIG_KIOSK_HEIGHT);
}

static void a_maximized_window_returns_to_its_own_size(void **state)
{
	rig_start(RIG_DESKTOP);
	struct process *pad = rig_launch(PAD_PROGRAM, NULL);
	expect_pad_of_size(PAD_WIDTH, PAD_HEIGHT);

	toggle_maximized();
	expect_pad_of_size(RIG_DESKTOP_WIDTH, RIG_DESKTOP_HEIGHT);
	expect_pixel((ek_point){ PAD_WIDTH - 1, PAD_HEIGHT - 1 }, PAD_COLOR);
	rig_tap((ek_point){ 1000, 800 });
	expect_output(pad, "finger began 1000 800\nfinger ended 1000 800\n");

	toggle_maximized();
	expect_pad_of_size(PAD_WIDTH, PAD_HEIGHT);
}

static void a_window_follows_a_resize_by_mouse(void **state)
{
	const ek_point grip = { PAD_WIDTH - 60, PAD_HEIGHT - 60 };
	rig_start(RIG_DESKTOP);
	struct process *pad = rig_launch(PAD_PROGRAM, NULL);

	begin_resize(grip);
	for (int step = 1; step <= 5; step++) {
		rig_point((ek_point){ grip.x - 21 * step, grip.y - 13 * step });
		expect_pad_of_size(PAD_WIDTH - 21 * step, PAD_HEIGHT - 13 * step);
	}
	rig_point((ek_point){ grip.x - 10, grip.y - 10 });
	rig_button_up(BTN_RIGHT);
	expect_pad_of_size(PAD_WIDTH - 10, PAD_HEIGHT - 10);
	expect_output(pad, "");
}

static void closing_the_last_window_ends_the_app(void **state)
{
	rig_start(RIG_DESKTOP);
	struct process *hello = rig_launch("demos/hello", NULL);
	rig_close();
	assert_int_equal(process_wait(hello), 0);
	assert_string_equal(process_errors(hello), "");
}

static void no_compositor_gives_one_message(void **state)
{
	rig_start(RIG_KIOSK);
	rig_setenv("WAYLAND_DISPLAY", "absent");
	expect_failure(rig_spawn("demos/hello", NULL), "compositor");
}

static void no_runtime_folder_gives_one_message(void **state)
{
	rig_start(RIG_KIOSK);
	rig_setenv("XDG_RUNTIME_DIR", NULL);
	expect_failure(rig_spawn("demos/hello", NULL), "XDG_RUNTIME_DIR");
}

static void a_compositor_that_quits_gives_one_message(void **state)
{
	rig_start(RIG_KIOSK);
	struct process *hello = rig_launch("demos/hello", NULL);
	process_kill(rig_compositor(), SIGTERM);
	expect_failure(hello, "compositor");
}

static void a_compositor_killed_in_mid_input_gives_one_message(void **state)
{
	rig_start(RIG_KIOSK);
	struct process *form = rig_launch("tests/bench/scenes", "form");
	rig_touch_down(0, (ek_point){ 30, 142 });
	rig_key_down(KEY_A);
	process_kill(rig_compositor(), SIGKILL);
	expect_failure(form, "compositor");
	assert_string_equal(process_output(form), "");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_fullscreen_window_takes_the_size_of_the_screen),
		weston_test(a_maximized_window_returns_to_its_own_size),
		weston_test(a_window_follows_a_resize_by_mouse),
		weston_test(closing_the_last_window_ends_the_app),
		weston_test(no_compositor_gives_one_message),
		weston_test(no_runtime_folder_gives_one_message),
		weston_test(a_compositor_that_quits_gives_one_message),
		weston_test(a_compositor_killed_in_mid_input_gives_one_message),
	};
	return run_weston_tests(tests, argc, argv);
}
