/* The clipboard with wl-copy and wl-paste, each of which takes the keys for a moment here. */
#include <glib.h>

#include "expect.h"
#include "session/editors.h"
#include "session/slate.h"

static struct process *start_slate(void)
{
	rig_start(RIG_DESKTOP);
	return rig_launch(SLATE_PROGRAM, NULL);
}

static void paste_from_outside(const char *text, size_t length)
{
	copy_outside(EK_CLIPBOARD, NULL, text, length);
	rig_settle();
	rig_keys(KEY_LEFTCTRL, KEY_V);
}

static void text_goes_both_ways(void **state)
{
	struct process *slate = start_slate();
	paste_from_outside("한글", 6);
	expect_output(slate, "text 한글\n");
	rig_type("!");
	rig_keys(KEY_LEFTCTRL, KEY_C);
	expect_output(slate, "text 한글!\ncopy\n");
	expect_paste_outside(EK_CLIPBOARD, NULL, "한글!", 7);
}

static void broken_text_is_repaired(void **state)
{
	static const char text[] = "\xef\xbb\xbfx\xffy\r\nz";
	struct process *slate = start_slate();
	paste_from_outside(text, sizeof text - 1);
	expect_output(slate, "text x\uFFFDy\nz\n");
}

static void pass_a_megabyte_through(const char *editor, char kept_line_end)
{
	g_autoptr(GString) text = g_string_new(NULL);
	for (int line = 0; line < 1 << 16; line++)
		g_string_append_printf(text, "%08d 한글\n", line);
	g_autofree char *pasted = g_strconcat(editor, " of 1048576 bytes\n", NULL);
	g_autofree char *typed = g_strconcat(editor, " of 1048577 bytes\n", NULL);

	rig_start(RIG_DESKTOP);
	struct process *editors = rig_launch(EDITORS_PROGRAM, editor);
	paste_from_outside(text->str, text->len);
	expect_output(editors, pasted);
	rig_type("!");
	expect_output(editors, typed);
	rig_keys(KEY_LEFTCTRL, KEY_A);
	rig_keys(KEY_LEFTCTRL, KEY_C);

	g_strdelimit(text->str, "\n", kept_line_end);
	g_string_append_c(text, '!');
	expect_paste_outside(EK_CLIPBOARD, NULL, text->str, text->len);
}

static void a_megabyte_goes_through_the_text_view(void **state)
{
	pass_a_megabyte_through("view", '\n');
}

static void a_megabyte_goes_through_the_field(void **state)
{
	pass_a_megabyte_through("field", ' ');
}

static void another_type_goes_both_ways(void **state)
{
	struct process *slate = start_slate();
	copy_outside(EK_CLIPBOARD, SLATE_TYPE, "\xff\0", 2);
	rig_settle();
	rig_keys(KEY_F2);
	expect_output(slate, "bytes ff 00\n");
	rig_keys(KEY_F1);
	expect_output(slate, "copy\n");
	expect_paste_outside(EK_CLIPBOARD, SLATE_TYPE, SLATE_BYTES, sizeof SLATE_BYTES);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(text_goes_both_ways),
		weston_test(broken_text_is_repaired),
		weston_test(a_megabyte_goes_through_the_text_view),
		weston_test(a_megabyte_goes_through_the_field),
		weston_test(another_type_goes_both_ways),
	};
	return run_weston_tests(tests, argc, argv);
}
