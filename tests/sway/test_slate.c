/* An app's own view with wtype, fcitx5, wl-copy and wl-paste. */
#include "rig.h"
#include "session/slate.h"

static struct process *start_slate(void)
{
	sway_start();
	return sway_launch(SLATE_PROGRAM, NULL);
}

static void a_window_fills_its_tile(void **state)
{
	start_slate();
	expect_pixel((ek_point){ 0, 0 }, SLATE_COLOR);
	expect_pixel((ek_point){ SWAY_WIDTH - 1, SWAY_HEIGHT - 1 }, SLATE_COLOR);
}

static void each_keyboard_types_by_its_own_keymap(void **state)
{
	struct process *slate = start_slate();
	wtype("aÉ");
	expect_output(slate, "text a\ntext aÉ\n");
	wtype("ж😀", "-k", "Return");
	expect_output(slate, "text aÉж\ntext aÉж😀\nsubmit aÉж😀\n");
}

static void fcitx5_composes_korean(void **state)
{
	struct process *slate = start_slate();
	sway_start_hangul();
	wtype("gksrmf");
	expect_output(slate, "preedit ㅎ\npreedit 하\npreedit 한\ntext 한\n"
			     "preedit ㄱ\npreedit 그\npreedit 글\n");
	wtype("-k", "Return");
	expect_output(slate, "text 한글\nsubmit 한글\n");
}

static void text_comes_from_wl_copy(void **state)
{
	static const char text[] = "Grüße 한글";
	struct process *slate = start_slate();
	wtype("-M", "ctrl", "v");
	expect_output(slate, "no text\n");
	copy_outside(EK_CLIPBOARD, NULL, text, sizeof text - 1);
	wtype("-M", "ctrl", "v");
	expect_output(slate, "text Grüße 한글\n");
}

static void text_goes_to_wl_paste_under_each_of_its_types(void **state)
{
	struct process *slate = start_slate();
	wtype("é", "-M", "ctrl", "c");
	expect_output(slate, "text é\ncopy\n");
	expect_paste_outside(EK_CLIPBOARD, NULL, "é", 2);
	expect_paste_outside(EK_CLIPBOARD, "text/plain", "é", 2);
	expect_paste_outside(EK_CLIPBOARD, "UTF8_STRING", "é", 2);
}

static void another_type_goes_both_ways_byte_for_byte(void **state)
{
	struct process *slate = start_slate();
	wtype("a", "-k", "F1");
	expect_output(slate, "text a\ncopy\n");
	expect_paste_outside(EK_CLIPBOARD, SLATE_TYPE, SLATE_BYTES, sizeof SLATE_BYTES);
	expect_paste_outside(EK_CLIPBOARD, NULL, "a", 1);

	copy_outside(EK_CLIPBOARD, SLATE_TYPE, "\xff\0\r\n", 4);
	wtype("-k", "F2");
	expect_output(slate, "bytes ff 00 0d 0a\n");
	wtype("-M", "ctrl", "v");
	expect_output(slate, "no text\n");
}

static void the_primary_selection_goes_both_ways_and_leaves_the_clipboard(void **state)
{
	struct process *slate = start_slate();
	copy_outside(EK_CLIPBOARD, NULL, "kept", 4);
	copy_outside(EK_PRIMARY_SELECTION, NULL, "in", 2);
	wtype("-k", "F4");
	expect_output(slate, "text in\n");

	wtype("k", "-k", "F3");
	expect_output(slate, "text ink\ncopy\n");
	expect_paste_outside(EK_PRIMARY_SELECTION, NULL, "ink", 3);
	expect_paste_outside(EK_CLIPBOARD, NULL, "kept", 4);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		sway_test(a_window_fills_its_tile),
		sway_test(each_keyboard_types_by_its_own_keymap),
		sway_test(fcitx5_composes_korean),
		sway_test(text_comes_from_wl_copy),
		sway_test(text_goes_to_wl_paste_under_each_of_its_types),
		sway_test(another_type_goes_both_ways_byte_for_byte),
		sway_test(the_primary_selection_goes_both_ways_and_leaves_the_clipboard),
	};
	return run_sway_tests(tests, argc, argv);
}
