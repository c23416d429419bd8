/* Windows under a compositor that tiles them and draws their frames. */
#include <string.h>

#include "rig.h"
#include "session/desk.h"

static struct process *start_desk(void)
{
	sway_start();
	return sway_launch(DESK_PROGRAM, NULL);
}

static void expect_description(struct process *desk, const char *line)
{
	sway_settle(desk);
	wtype("i");
	expect_output(desk, line);
}

static void await_tree(const char *words)
{
	WAIT_UNTIL(strstr(swaymsg("-t", "get_tree"), words), "sway's tree has no %s", words);
}

static void a_tiled_window_has_no_frame_of_ours(void **state)
{
	struct process *desk = start_desk();

	expect_pixel((ek_point){ 0, 0 }, DESK_COLOR);
	expect_pixel((ek_point){ SWAY_WIDTH - 1, SWAY_HEIGHT - 1 }, DESK_COLOR);
	expect_description(desk, "Desk 800 600 tiled\n");
}

static void the_frame_is_ours_only_while_sway_says_so(void **state)
{
	struct process *desk = start_desk();

	swaymsg("floating enable, border pixel 4, resize set 408 308, move position 100 100");
	expect_pixel((ek_point){ 104 + DESK_LINE, 104 }, DESK_LINE_COLOR);
	expect_description(desk, "Desk 400 300\n");

	swaymsg("border csd");
	sway_settle(desk);
	swaymsg("resize set 400 300, move position 100 100");
	expect_pixel((ek_point){ 100 + DESK_LINE, 144 }, DESK_LINE_COLOR);
	expect_pixel((ek_point){ 120, 110 }, EK_COLOR_SURFACE);
	expect_description(desk, "Desk 400 256\n");

	swaymsg("floating disable, border none");
	expect_pixel((ek_point){ 0, 0 }, DESK_COLOR);
}

static void two_windows_share_the_screen(void **state)
{
	struct process *desk = start_desk();

	wtype("n");
	expect_pixel((ek_point){ SWAY_WIDTH / 2.0 + DESK_LINE, 0 }, DESK_LINE_COLOR);
	expect_description(desk, "Second 400 600 tiled\n");
	swaymsg("focus left");
	expect_description(desk, "Desk 400 600 tiled\n");
	swaymsg("[title=Second] kill");
	expect_pixel((ek_point){ SWAY_WIDTH / 2.0 + DESK_LINE, 0 }, DESK_COLOR);
	expect_description(desk, "Desk 800 600 tiled\n");
}

static void a_dialog_floats(void **state)
{
	struct process *desk = start_desk();

	wtype("d");
	await_tree("floating_con");
	expect_pixel((ek_point){ SWAY_WIDTH / 2.0, SWAY_HEIGHT / 2.0 }, DESK_DIALOG_COLOR);
	expect_description(desk, "Dialog 200 100\n");
}

static void a_window_that_asks_is_activated(void **state)
{
	struct process *desk = start_desk();

	swaymsg("focus_on_window_activation urgent");
	wtype("n");
	expect_pixel((ek_point){ SWAY_WIDTH / 2.0 + DESK_LINE, 0 }, DESK_LINE_COLOR);
	expect_description(desk, "Second 400 600 tiled\n");
	wtype("a");
	await_tree("\"urgent\": true");

	swaymsg("focus_on_window_activation focus");
	wtype("a");
	WAIT_UNTIL(!strstr(swaymsg("-t", "get_tree"), "\"urgent\": true"), "it gets no focus");
	expect_description(desk, "Desk 400 600 tiled\n");
}

static void a_popup_by_the_screens_edge_stays_on_it(void **state)
{
	struct process *desk = start_desk();

	swaymsg("floating enable, resize set 400 200, move position 400 400");
	expect_pixel((ek_point){ 400 + DESK_LINE, 400 }, DESK_LINE_COLOR);
	sway_settle(desk);
	wtype("p");
	/* It has slid left and flipped up from its anchor, 10 px inside the corner. */
	expect_pixel((ek_point){ SWAY_WIDTH - DESK_POPUP_SIDE + 2, SWAY_HEIGHT - 60 },
		     DESK_POPUP_COLOR);
	expect_pixel((ek_point){ SWAY_WIDTH - 60, SWAY_HEIGHT - 10 - DESK_POPUP_SIDE + 2 },
		     DESK_POPUP_COLOR);
	expect_pixel((ek_point){ SWAY_WIDTH - 60, SWAY_HEIGHT - 10 }, DESK_COLOR);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		sway_test(a_tiled_window_has_no_frame_of_ours),
		sway_test(the_frame_is_ours_only_while_sway_says_so),
		sway_test(two_windows_share_the_screen),
		sway_test(a_dialog_floats),
		sway_test(a_window_that_asks_is_activated),
		sway_test(a_popup_by_the_screens_edge_stays_on_it),
	};
	return run_sway_tests(tests, argc, argv);
}
