/* text-input-v1 with weston's on-screen keyboard, which holds a word as preedit until it ends. */
#include <string.h>

#include "expect.h"
#include "session/editors.h"
#include "session/slate.h"

enum { COLUMNS = 12, ROWS = 4 };

/* A wide key takes several places, and '_' is one that no test needs. */
static const char layout[] = "qwertyuiop\b\b"
			     "\tasdfghjkl\n\n"
			     "__zxcvbnm,._"
			     "_     _<>___";

static void expect_keyboard(bool shows)
{
	WAIT_UNTIL(rig_status().has_panel == shows, "the keyboard %s", shows ? "hides" : "shows");
	rig_settle();
}

static void tap_keys(const char *keys)
{
	for (; *keys; keys++) {
		struct reply status = rig_status();
		int place = (int)(strchr(layout, *keys) - layout);
		int column = place % COLUMNS, row = place / COLUMNS;
		struct compat_box panel = status.panel;
		rig_tap((ek_point){
			panel.x - status.window.x + (column + 0.5) * panel.width / COLUMNS,
			panel.y - status.window.y + (row + 0.5) * panel.height / ROWS });
	}
}

static struct process *start_typing(const char *program, const char *argument, ek_point editor)
{
	rig_start(RIG_TABLET);
	struct process *process = rig_launch(program, argument);
	rig_make_room();
	expect_keyboard(false);
	rig_tap(editor);
	expect_keyboard(true);
	return process;
}

static void an_apps_own_view_gets_preedit_text_deletions_and_return(void **state)
{
	struct process *slate = start_typing(SLATE_PROGRAM, NULL, (ek_point){ 20, 20 });
	tap_keys("hi");
	expect_output(slate, "preedit h\npreedit hi\n");
	tap_keys("\b");
	expect_output(slate, "preedit h\n");
	tap_keys(" ");
	expect_output(slate, "text h \n");
	tap_keys("\b");
	expect_output(slate, "delete 1 0\n");
	tap_keys("o\n");
	expect_output(slate, "preedit o\ntext ho\nsubmit ho\n");
}

static void backspace_takes_a_whole_character_that_real_keys_typed(void **state)
{
	struct process *slate = start_typing(SLATE_PROGRAM, NULL, (ek_point){ 20, 20 });
	rig_set_layout("de");
	rig_keys(KEY_A);
	rig_keys(KEY_SEMICOLON);
	expect_output(slate, "text a\ntext aö\n");
	tap_keys("\b\n");
	expect_output(slate, "delete 2 0\nsubmit a\n");
}

static void the_field_takes_words_backspace_and_return(void **state)
{
	struct process *editors = start_typing(EDITORS_PROGRAM, NULL, IN_FIELD);
	tap_keys("hi ");
	expect_output(editors, "field hi \n");
	tap_keys("\b");
	expect_output(editors, "field hi\n");
	tap_keys("px\b\n");
	expect_output(editors, "field hip\nsubmit hip\n");
}

static void the_text_view_takes_lines_and_arrows(void **state)
{
	struct process *editors = start_typing(EDITORS_PROGRAM, NULL, IN_VIEW);
	tap_keys("a\n");
	expect_output(editors, "view a\nview a\n\n");
	tap_keys("<");
	tap_keys("b ");
	expect_output(editors, "view ab \n\n");
}

static void an_unfinished_word_stays_in_its_field_when_the_focus_moves(void **state)
{
	struct process *editors = start_typing(EDITORS_PROGRAM, NULL, IN_FIELD);
	uint32_t empty = look_of(EDITORS_FIELD);
	tap_keys("a");
	expect_new_look(EDITORS_FIELD, empty);
	rig_tap(IN_VIEW);
	expect_output(editors, "field a\nended\n");
	tap_keys("b ");
	expect_output(editors, "view b \n");
}

static void backspace_works_in_a_password_that_the_keyboard_cannot_see(void **state)
{
	struct process *editors = start_typing(EDITORS_PROGRAM, "password", IN_FIELD);
	rig_set_layout("de");
	rig_keys(KEY_A);
	rig_keys(KEY_SEMICOLON);
	tap_keys(" ");
	expect_last_output(editors, "field aö \n");
	tap_keys("\b");
	expect_output(editors, "field aö\n");
	tap_keys("\b");
	expect_output(editors, "field a\n");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(an_apps_own_view_gets_preedit_text_deletions_and_return),
		weston_test(backspace_takes_a_whole_character_that_real_keys_typed),
		weston_test(the_field_takes_words_backspace_and_return),
		weston_test(the_text_view_takes_lines_and_arrows),
		weston_test(an_unfinished_word_stays_in_its_field_when_the_focus_moves),
		weston_test(backspace_works_in_a_password_that_the_keyboard_cannot_see),
	};
	return run_weston_tests(tests, argc, argv);
}
