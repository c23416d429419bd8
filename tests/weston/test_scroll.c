/* Scrolling by each device, judged by what the screen shows. */
#include "expect.h"
#include "scroller.h"

enum { LAST_OFFSET = SCROLLER_ROW * SCROLLER_ROWS - RIG_KIOSK_HEIGHT };

static struct process *start_scroller(void)
{
	rig_start(RIG_KIOSK);
	return rig_launch("tests/weston/scroller", NULL);
}

/* Looks at both sides of an edge that was copied, and of one that has just been painted. */
static void expect_offset(int offset)
{
	const int first = offset / SCROLLER_ROW + 2;

	for (int row = first; row <= first + 9; row += 9) {
		const int top = row * SCROLLER_ROW - offset;

		expect_pixel((ek_point){ 100, top - 1 }, scroller_color(row - 1));
		expect_pixel((ek_point){ 100, top }, scroller_color(row));
	}
}

static void the_content_follows_a_finger(void **state)
{
	struct process *scroller = start_scroller();

	rig_touch_down(0, (ek_point){ 400, 500 });
	rig_touch_move(0, (ek_point){ 400, 467 });
	expect_offset(23);
	rig_touch_move(0, (ek_point){ 400, 160 });
	expect_offset(330);
	rig_touch_move(0, (ek_point){ 400, 277 });
	expect_offset(213);
	rig_touch_cancel();
	rig_tap((ek_point){ 400, 100 });
	expect_output(scroller, "row 6\n");
}

static void a_pull_past_the_top_stretches_and_springs_back(void **state)
{
	struct process *scroller = start_scroller();

	rig_touch_down(0, (ek_point){ 400, 100 });
	rig_touch_move(0, (ek_point){ 400, 210 });
	expect_offset(-50);
	expect_pixel((ek_point){ 100, 49 }, EK_COLOR_WINDOW);
	rig_touch_up(0);
	expect_offset(0);
	expect_output(scroller, "");
}

static void the_wheel_and_the_touchpad_scroll(void **state)
{
	start_scroller();
	rig_point((ek_point){ 400, 300 });
	rig_wheel(WL_POINTER_AXIS_VERTICAL_SCROLL, 3);
	expect_offset(144);
	rig_wheel(WL_POINTER_AXIS_VERTICAL_SCROLL, -1);
	expect_offset(96);
	rig_touchpad_scroll(WL_POINTER_AXIS_VERTICAL_SCROLL, 31);
	expect_offset(127);
}

static void a_mouse_drags_the_bar_and_not_the_content(void **state)
{
	struct process *scroller = start_scroller();

	rig_point((ek_point){ 400, 320 });
	rig_button_down(BTN_LEFT);
	rig_point((ek_point){ 400, 100 });
	rig_button_up(BTN_LEFT);
	expect_output(scroller, "row 6\n");
	expect_offset(0);

	rig_point((ek_point){ RIG_KIOSK_WIDTH - 6, 20 });
	rig_button_down(BTN_LEFT);
	rig_point((ek_point){ 700, 590 });
	rig_button_up(BTN_LEFT);
	expect_offset(LAST_OFFSET);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(the_content_follows_a_finger),
		weston_test(a_pull_past_the_top_stretches_and_springs_back),
		weston_test(the_wheel_and_the_touchpad_scroll),
		weston_test(a_mouse_drags_the_bar_and_not_the_content),
	};
	return run_weston_tests(tests, argc, argv);
}
