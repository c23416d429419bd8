/* The stock editors with wtype, fcitx5, wl-copy and wl-paste. */
#include "rig.h"
#include "session/editors.h"

static struct process *start_editing(const char *editor)
{
	sway_start();
	return sway_launch(EDITORS_PROGRAM, editor);
}

static void the_field_takes_typing_and_editing_keys(void **state)
{
	struct process *editors = start_editing("field");
	wtype("a😀", "-k", "BackSpace", "-k", "Left", "é", "-k", "Return");
	expect_output(editors, "field a\nfield a😀\nfield a\nfield éa\nsubmit éa\n");
}

static void fcitx5_types_korean_into_the_field(void **state)
{
	struct process *editors = start_editing("field");
	sway_start_hangul();
	wtype("gksrmf", "-k", "Return");
	expect_output(editors, "field 한\nfield 한글\nsubmit 한글\n");
}

static void fcitx5_types_korean_into_the_text_view(void **state)
{
	struct process *editors = start_editing("view");
	sway_start_hangul();
	wtype("gksrmd", "-k", "BackSpace", "f", "-k", "Return");
	expect_output(editors, "view 한\nview 한글\nview 한글\n\n");
}

static void tab_leaves_an_unfinished_syllable_in_its_field(void **state)
{
	struct process *editors = start_editing("field");
	struct process *fcitx = sway_start_hangul();
	wtype("gks", "-k", "Tab", "-k", "Tab");
	expect_output(editors, "field 한\nended\n");

	/* The input method hears of the new editor with the frame that shows it, and
	 * starts afresh. */
	expect_pixel((ek_point){ EDITORS_VIEW.x, IN_VIEW.y }, EK_COLOR_ACCENT);
	sway_settle(fcitx);
	wtype("rmf ");
	expect_last_output(editors, "view 글 \n");
}

static void the_field_pastes_lines_as_one_and_cuts_to_another_program(void **state)
{
	struct process *editors = start_editing("field");
	copy_outside(EK_CLIPBOARD, NULL, "one\r\ntwo", 8);
	wtype("-M", "ctrl", "v");
	expect_output(editors, "field one two\n");
	wtype("-M", "ctrl", "ax");
	expect_output(editors, "field \n");
	expect_paste_outside(EK_CLIPBOARD, NULL, "one two", 7);
}

static void what_the_text_view_selects_is_the_primary_selection(void **state)
{
	struct process *editors = start_editing("view");
	wtype("ab", "-M", "shift", "-k", "Left");
	expect_output(editors, "view a\nview ab\n");
	expect_paste_outside(EK_PRIMARY_SELECTION, NULL, "b", 1);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		sway_test(the_field_takes_typing_and_editing_keys),
		sway_test(fcitx5_types_korean_into_the_field),
		sway_test(fcitx5_types_korean_into_the_text_view),
		sway_test(tab_leaves_an_unfinished_syllable_in_its_field),
		sway_test(the_field_pastes_lines_as_one_and_cuts_to_another_program),
		sway_test(what_the_text_view_selects_is_the_primary_selection),
	};
	return run_sway_tests(tests, argc, argv);
}
