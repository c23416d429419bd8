/* weston drops a client that leaves some 500 motions unread. An app that blocks is not one. */
#include <glib.h>
#include <signal.h>

#include "expect.h"

static struct process *start_blocked(int key)
{
	rig_start(RIG_KIOSK);
	struct process *sleeper = rig_launch("tests/weston/sleeper", NULL);
	rig_point((ek_point){ 5, 5 });
	process_output(sleeper);
	process_skip_output(sleeper);
	rig_command(&(struct command){ COMMAND_KEYS, .keys = { key, -key } });
	expect_output(sleeper, "blocked\n");
	return sleeper;
}

static void move_at_1000_hz(int count)
{
	for (int i = 0; i < count; i++) {
		const int64_t next = g_get_monotonic_time() + G_TIME_SPAN_MILLISECOND;

		rig_command(
			&(struct command){ COMMAND_POINTER_MOTION, .x = 10 + i % 500, .y = 50 });
		g_usleep(MAX(0, next - g_get_monotonic_time()));
	}
}

static void set_button(bool pressed)
{
	rig_command(&(struct command){ COMMAND_BUTTON, BTN_LEFT, .pressed = pressed });
}

static void a_handler_that_blocks_for_five_seconds_loses_nothing(void **state)
{
	struct process *sleeper = start_blocked(KEY_H);

	move_at_1000_hz(2000);
	set_button(true);
	set_button(false);
	move_at_1000_hz(1000);
	rig_command(&(struct command){ COMMAND_KEYS, .keys = { KEY_X, -KEY_X } });
	set_button(true);
	move_at_1000_hz(2000);
	set_button(false);
	process_kill(sleeper, SIGUSR1);
	expect_output(sleeper, "hovered\ndown\nup\nhovered\nkey x\n"
			       "down\nmoved with 2000 samples\nup\n");
}

static void expect_survival(int key)
{
	struct process *sleeper = start_blocked(key);

	move_at_1000_hz(1000);
	process_kill(sleeper, SIGUSR1);
	expect_output(sleeper, "hovered\n");
	rig_type("x");
	expect_output(sleeper, "key x\n");
}

static void an_urgent_glib_source_may_block(void **state)
{
	expect_survival(KEY_S);
}

static void a_handler_may_spin_glibs_loop(void **state)
{
	expect_survival(KEY_L);
}

static void a_compositor_that_dies_meanwhile_ends_the_app_cleanly(void **state)
{
	struct process *sleeper = start_blocked(KEY_H);

	move_at_1000_hz(100);
	process_kill(rig_compositor(), SIGKILL);
	process_wait(rig_compositor());
	process_kill(sleeper, SIGUSR1);
	expect_failure(sleeper, "lost the connection");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_handler_that_blocks_for_five_seconds_loses_nothing),
		weston_test(an_urgent_glib_source_may_block),
		weston_test(a_handler_may_spin_glibs_loop),
		weston_test(a_compositor_that_dies_meanwhile_ends_the_app_cleanly),
	};
	return run_weston_tests(tests, argc, argv);
}
