/* The stock editors' menu as an xdg_popup, and the focus ring. */
#include <string.h>

#include "expect.h"
#include "menus.h"
#include "session/editors.h"

/* Undo, Redo | Cut, Copy, Paste, Delete | Select All */
enum row { UNDO, REDO, CUT, COPY, PASTE, DELETE, SELECT_ALL, ROWS };

static struct process *editors;
static struct compat_box window;

static void start_editing(const char *editor, const char *clipboard)
{
	rig_start(RIG_DESKTOP);
	if (clipboard)
		copy_outside(EK_CLIPBOARD, NULL, clipboard, strlen(clipboard));
	editors = rig_launch(EDITORS_PROGRAM, editor);
	rig_make_room();
	window = rig_status().window;
}

/* The field says so if it ever ends editing. */
static void expect_typing_gives(const char *output)
{
	expect_popups(0);
	rig_type("x");
	expect_output(editors, output);
}

static void the_mouse_pastes_and_selects_all(void **state)
{
	start_editing("field", "한글");
	open_by_right_click(IN_FIELD);
	rig_click(on_row(PASTE, ROWS));
	expect_output(editors, "field 한글\n");
	expect_typing_gives("field 한글x\n");

	open_by_right_click(IN_FIELD);
	rig_click(on_row(SELECT_ALL, ROWS));
	expect_typing_gives("field x\n");
}

static void a_finger_pastes_and_selects_all(void **state)
{
	start_editing("field", "one two");
	open_by_long_press(IN_FIELD);
	rig_tap(on_row(PASTE, ROWS));
	expect_output(editors, "field one two\n");
	expect_typing_gives("field one twox\n");

	open_by_long_press(IN_FIELD);
	rig_tap(on_row(SELECT_ALL, ROWS));
	expect_typing_gives("field x\n");
}

static void the_keys_paste_and_select_all(void **state)
{
	start_editing("field", "one");
	open_by_key();
	rig_keys(KEY_ENTER); /* nothing before Paste is enabled */
	expect_output(editors, "field one\n");
	expect_typing_gives("field onex\n");

	open_by_key();
	rig_keys(KEY_UP);
	rig_keys(KEY_ENTER);
	expect_typing_gives("field x\n");
}

static void the_text_view_pastes_lines_and_copies_them_to_another_program(void **state)
{
	start_editing("view", "one\r\ntwo");
	open_by_right_click(IN_VIEW);
	rig_click(on_row(PASTE, ROWS));
	expect_output(editors, "view one\ntwo\n");
	expect_typing_gives("view one\ntwox\n");

	rig_keys(KEY_LEFTCTRL, KEY_A);
	open_by_key();
	rig_click(on_row(COPY, ROWS));
	expect_popups(0);
	expect_paste_outside(EK_CLIPBOARD, NULL, "one\ntwox", 8);
}

static void escape_closes_the_menu_and_the_field_goes_on_editing(void **state)
{
	start_editing("field", NULL);
	open_by_right_click(IN_FIELD);
	rig_keys(KEY_ESC);
	expect_typing_gives("field x\n");
	open_by_key();
	rig_keys(KEY_ESC);
	expect_typing_gives("field xx\n");
}

static void a_press_in_the_window_closes_the_menu_and_does_nothing_else(void **state)
{
	const ek_point on_button = { EDITORS_BUTTON.x + 10, EDITORS_BUTTON.y + 10 };
	start_editing("field", NULL);
	open_by_right_click(IN_FIELD);
	rig_click(behind_menu(window, on_button));
	expect_typing_gives("field x\n");
	open_by_right_click(IN_FIELD);
	rig_tap(behind_menu(window, on_button));
	expect_typing_gives("field xx\n");
}

/* weston tells nobody of a tap there. */
static void a_click_on_the_desktop_closes_the_menu(void **state)
{
	start_editing("field", NULL);
	const ek_point on_desktop = { -10, -10 };
	open_by_right_click(IN_FIELD);
	rig_click(behind_menu(window, on_desktop));
	expect_typing_gives("field x\n");
}

static void tab_shows_the_focus_ring_and_a_touch_hides_it(void **state)
{
	const ek_point on_ring = { EDITORS_BUTTON.x + 50, EDITORS_BUTTON.y - 3 };
	start_editing("field", NULL);
	expect_pixel(on_ring, EK_COLOR_WINDOW);
	rig_keys(KEY_TAB);
	expect_pixel(on_ring, EK_COLOR_ACCENT);
	rig_type(" ");
	expect_last_output(editors, "button\n");
	rig_tap((ek_point){ 200, on_ring.y + 20 });
	expect_pixel(on_ring, EK_COLOR_WINDOW);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(the_mouse_pastes_and_selects_all),
		weston_test(a_finger_pastes_and_selects_all),
		weston_test(the_keys_paste_and_select_all),
		weston_test(the_text_view_pastes_lines_and_copies_them_to_another_program),
		weston_test(escape_closes_the_menu_and_the_field_goes_on_editing),
		weston_test(a_press_in_the_window_closes_the_menu_and_does_nothing_else),
		weston_test(a_click_on_the_desktop_closes_the_menu),
		weston_test(tab_shows_the_focus_ring_and_a_touch_hides_it),
	};
	return run_weston_tests(tests, argc, argv);
}
