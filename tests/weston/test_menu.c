/* An app's own menu and its submenu, as xdg_popups. */
#include "expect.h"
#include "menus.h"
#include "session/slate.h"

static const ek_point in_slate = { 150, 100 };

static struct process *start_slate(void)
{
	rig_start(RIG_DESKTOP);
	struct process *slate = rig_launch(SLATE_PROGRAM, NULL);
	rig_make_room();
	return slate;
}

static void expect_typing_goes_on(struct process *slate)
{
	expect_popups(0);
	rig_type("x");
	expect_output(slate, "text x\n");
}

static void the_mouse_chooses_from_a_submenu(void **state)
{
	struct process *slate = start_slate();
	open_by_right_click(in_slate);
	rig_point(on_row(1, 2));
	expect_popups(2);
	rig_click(on_row(1, 2));
	expect_output(slate, "chose Yellow\n");
	expect_typing_goes_on(slate);
}

static void a_finger_chooses_from_a_submenu(void **state)
{
	struct process *slate = start_slate();
	open_by_long_press(in_slate);
	rig_tap(on_row(1, 2));
	expect_popups(2);
	rig_tap(on_row(0, 2));
	expect_output(slate, "chose White\n");
	expect_typing_goes_on(slate);
}

static void the_keys_enter_and_leave_a_submenu(void **state)
{
	struct process *slate = start_slate();
	open_by_key();
	rig_keys(KEY_DOWN);
	rig_key_down(KEY_RIGHT);
	expect_popups(2);
	rig_key_up(KEY_RIGHT);
	expect_popups(2);
	rig_keys(KEY_LEFT);
	expect_popups(1);
	rig_keys(KEY_UP);
	rig_keys(KEY_ENTER);
	expect_output(slate, "chose Wipe\n");
	expect_typing_goes_on(slate);
}

static void a_press_in_the_window_closes_both_menus(void **state)
{
	struct process *slate = start_slate();
	struct compat_box window = rig_status().window;
	open_by_right_click(in_slate);
	rig_click(on_row(1, 2));
	expect_popups(2);
	rig_click(behind_menu(window, (ek_point){ 5, 5 }));
	expect_typing_goes_on(slate);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(the_mouse_chooses_from_a_submenu),
		weston_test(a_finger_chooses_from_a_submenu),
		weston_test(the_keys_enter_and_leave_a_submenu),
		weston_test(a_press_in_the_window_closes_both_menus),
	};
	return run_weston_tests(tests, argc, argv);
}
