/* Framed windows on a desktop: their states, their company, their scale and their popups. */
#include <glib.h>

#include "framed.h"
#include "menus.h"
#include "session/usage.h"

static ek_color screen_pixel(int x, int y)
{
	cairo_surface_t *shot = rig_screenshot_of((struct compat_box){ x, y, 1, 1 });
	const ek_color color = EK_RGB(*(const uint32_t *)cairo_image_surface_get_data(shot));

	cairo_surface_destroy(shot);
	return color;
}

static void fullscreen_has_no_frame(void **state)
{
	struct process *desk = start_desk();
	const ek_rect floating = front_geometry();

	rig_type("f");
	expect_window_size(RIG_DESKTOP_WIDTH, RIG_DESKTOP_HEIGHT);
	expect_description(desk, "Desk 1280 900 fullscreen\n");
	expect_pixel((ek_point){ RIG_DESKTOP_WIDTH - 1, 0 }, DESK_COLOR);
	rig_tap((ek_point){ 1258, 22 });
	expect_output(desk, "touch 1258 22\n");

	rig_type("f");
	expect_geometry(floating);
	expect_working_content(desk);
}

static void a_window_that_the_user_maximized_comes_back_so_after_hiding(void **state)
{
	struct process *desk = start_desk();

	rig_keys(KEY_LEFTMETA, KEY_LEFTSHIFT, KEY_M);
	expect_window_size(RIG_DESKTOP_WIDTH, RIG_DESKTOP_HEIGHT);
	rig_type("h");
	expect_output(desk, "shown\n");
	expect_window_size(RIG_DESKTOP_WIDTH, RIG_DESKTOP_HEIGHT);
	expect_description(desk, "Desk 1280 856 maximized\n");
}

static void a_window_of_one_pixel_shows(void **state)
{
	struct process *desk = start_desk();

	rig_type("s");
	expect_geometry((ek_rect){ 300, 300, 1, TITLE_BAR + 1 });
	expect_pixel((ek_point){ SHADOW, SHADOW + TITLE_BAR }, DESK_COLOR);
	expect_description(desk, "Desk 1 1\n");
}

static void open_another(const char *key, int width, int height)
{
	rig_type(key);
	WAIT_UNTIL(front_geometry().x != 300 || front_geometry().y != 300, "no window opens");
	expect_window_size(width + 2 * SHADOW, height + TITLE_BAR + 2 * SHADOW);
}

static void the_window_that_was_pressed_last_is_the_key_window(void **state)
{
	struct process *desk = start_desk();
	const ek_point first = on_title();

	open_another("n", DESK_WIDTH, DESK_HEIGHT);
	move_front_window(800, 300);
	const ek_point second = on_title();
	expect_description(desk, "Second 400 200\n");
	press(FINGER, first, 1);
	expect_description(desk, "Desk 400 200\n");
	press(MOUSE, second, 1);
	expect_description(desk, "Second 400 200\n");

	press(MOUSE, on_button(CLOSE_BUTTON), 1);
	expect_geometry((ek_rect){ 300, 300, DESK_WIDTH, TITLE_BAR + DESK_HEIGHT });
	expect_working_content(desk);
	expect_description(desk, "Desk 400 200\n");
}

static void a_dialog_stays_above_its_parent(void **state)
{
	struct process *desk = start_desk();
	const ek_point parent = on_title();

	open_another("d", DESK_WIDTH / 2, DESK_HEIGHT / 2);
	move_front_window(400, 380);
	expect_description(desk, "Dialog 200 100\n");
	press(MOUSE, parent, 1);
	assert_int_equal(screen_pixel(500, 480), DESK_DIALOG_COLOR);

	press(FINGER, on_button(CLOSE_BUTTON), 1);
	expect_geometry((ek_rect){ 300, 300, DESK_WIDTH, TITLE_BAR + DESK_HEIGHT });
	expect_working_content(desk);
}

static void scale_2_is_sharp(void **state)
{
	rig_start_at_scale(RIG_DESKTOP, 2);
	struct process *desk = rig_launch(DESK_PROGRAM, NULL);
	move_front_window(100, 100);
	expect_geometry((ek_rect){ 100, 100, DESK_WIDTH, TITLE_BAR + DESK_HEIGHT });

	const int x = 2 * (100 + DESK_LINE), y = 2 * (100 + TITLE_BAR);
	assert_int_equal(screen_pixel(x - 1, y), DESK_COLOR);
	assert_int_equal(screen_pixel(x, y), DESK_LINE_COLOR);
	assert_int_equal(screen_pixel(x + 1, y), DESK_COLOR);
	expect_working_content(desk);
}

/* weston moves no popup to fit the screen, so it must lie just below and right of the click. */
static void expect_popup_at(struct process *desk, ek_point point)
{
	const struct compat_box window = rig_status().window;

	open_by_right_click((ek_point){ point.x - window.x, point.y - window.y });
	assert_int_equal(rig_status().window.x, point.x);
	assert_int_equal(rig_status().window.y, point.y + 1);
	assert_int_equal(screen_pixel(point.x + 25, point.y + 6), DESK_POPUP_COLOR);
	press(MOUSE, (ek_point){ 5, 5 }, 1);
	expect_popups(0);
	process_output(desk);
	process_skip_output(desk);
}

static void a_popup_opens_at_its_anchor_even_by_the_screens_edge(void **state)
{
	struct process *desk = start_desk();

	expect_popup_at(desk, (ek_point){ 350, 400 });
	move_front_window(RIG_DESKTOP_WIDTH - DESK_WIDTH, RIG_DESKTOP_HEIGHT - DESK_HEIGHT);
	expect_popup_at(desk, (ek_point){ RIG_DESKTOP_WIDTH - 30, RIG_DESKTOP_HEIGHT - 30 });
	expect_working_content(desk);
}

static struct usage churn(struct process *desk)
{
	struct usage usage;

	rig_type("c");
	expect_output(desk, "churned\n");
	press(MOUSE, (ek_point){ 5, 5 }, 1);
	expect_popups(0);
	rig_type("u");
	WAIT_UNTIL(*process_output(desk), "the desk does not tell what it holds");

	g_auto(GStrv) numbers = g_strsplit(process_output(desk), " ", 3);
	usage.heap = g_ascii_strtoull(numbers[0], NULL, 10);
	usage.descriptors = (int)g_ascii_strtoll(numbers[1], NULL, 10);
	usage.buffers = (int)g_ascii_strtoll(numbers[2], NULL, 10);
	process_skip_output(desk);
	return usage;
}

static void resizes_and_popups_leave_nothing_behind(void **state)
{
	struct process *desk = start_desk();
	const struct usage before = churn(desk);

	churn(desk);
	const struct usage after = churn(desk);
	assert_int_equal(after.descriptors, before.descriptors);
	/* A window has a second buffer only if the compositor was slow with the first. */
	assert_in_range(after.buffers, 1, before.buffers + 1);
	assert_in_range(after.heap, 1, before.heap + 2 * DESK_ROUNDS * 16);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(fullscreen_has_no_frame),
		weston_test(a_window_that_the_user_maximized_comes_back_so_after_hiding),
		weston_test(a_window_of_one_pixel_shows),
		weston_test(the_window_that_was_pressed_last_is_the_key_window),
		weston_test(a_dialog_stays_above_its_parent),
		weston_test(scale_2_is_sharp),
		weston_test(a_popup_opens_at_its_anchor_even_by_the_screens_edge),
		weston_test(resizes_and_popups_leave_nothing_behind),
	};
	return run_weston_tests(tests, argc, argv);
}
