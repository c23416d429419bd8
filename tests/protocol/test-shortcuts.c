#include "script.h"

static const struct {
	const char *name;
	ek_keysym key;
	ek_modifiers modifiers;
} shortcuts[] = {
	{ "Ctrl+A", 'a', EK_MOD_CTRL },
	{ "Ctrl+C", 'c', EK_MOD_CTRL },
	{ "Ctrl+Q", 'q', EK_MOD_CTRL },
	{ "Ctrl+Z", 'z', EK_MOD_CTRL },
	{ "Ctrl+Shift+Z", 'z', EK_MOD_CTRL | EK_MOD_SHIFT },
	{ "Ctrl+1", '1', EK_MOD_CTRL },
	{ "Ctrl+plus", '+', EK_MOD_CTRL },
	{ "Alt+Q", 'q', EK_MOD_ALT },
	{ "Super+Q", 'q', EK_MOD_SUPER },
	{ "Tab", EK_KEY_TAB, EK_MOD_NONE },
	{ "Shift+Tab", EK_KEY_TAB, EK_MOD_SHIFT },
	{ "Left", EK_KEY_LEFT, EK_MOD_NONE },
};

/* Puts the shortcuts that a press matches in place of the recorder's line for it. */
static void record_matches(const ek_event *event)
{
	g_ptr_array_remove_index(journal.lines, journal.lines->len - 1);
	if (ek_event_phase(event) != EK_PHASE_BEGAN)
		return;
	for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
		if (ek_press_matches(ek_event_press(event), shortcuts[i].key,
				     shortcuts[i].modifiers))
			journal_add("%s", shortcuts[i].name);
	}
}

static void start_on(const char *layout, const char *variant)
{
	start(8, SEAT_KEYBOARD, RECORD_PRESSES | RECORD_TEXT);
	journal.on_event = record_matches;
	keyboard_layout(seat, layout, variant, NULL);
	keyboard_enter(seat, window.surface, 0);
}

static void tap_with(uint32_t modifier, uint32_t code)
{
	key_down(seat, modifier);
	key_tap(seat, code);
	key_up(seat, modifier);
}

static void tap_with_ctrl_shift(uint32_t code)
{
	key_down(seat, KEY_LEFTCTRL);
	tap_with(KEY_LEFTSHIFT, code);
	key_up(seat, KEY_LEFTCTRL);
}

static void locks_do_not_matter(void **state)
{
	start_on("us", NULL);
	key_tap(seat, KEY_CAPSLOCK);
	key_tap(seat, KEY_NUMLOCK);
	tap_with(KEY_LEFTCTRL, KEY_Z);
	key_tap(seat, KEY_Z);
	expect("Ctrl+Z", "text Z");
}

static void num_lock_makes_an_arrow_a_digit(void **state)
{
	start_on("us", NULL);
	key_tap(seat, KEY_KP4);
	key_tap(seat, KEY_NUMLOCK);
	key_tap(seat, KEY_KP4);
	expect("Left", "text 4");
}

static void non_latin_layout_borrows_the_letters_of_a_latin_group(void **state)
{
	start_on("ru,fr", NULL);
	tap_with(KEY_LEFTCTRL, KEY_Q);
	expect("Ctrl+A");
}

static void plain_russian_goes_by_us_position_and_types_nothing(void **state)
{
	start_on("ru", NULL);
	tap_with(KEY_LEFTCTRL, KEY_C);
	tap_with_ctrl_shift(KEY_Z);
	key_tap(seat, KEY_W);
	expect("Ctrl+C", "Ctrl+Shift+Z", "text ц");
}

static void greek_punctuation_does_not_hide_a_letter(void **state)
{
	start_on("gr", NULL);
	tap_with(KEY_LEFTCTRL, KEY_Q);
	expect("Ctrl+Q");
}

static void dvorak_goes_by_letter(void **state)
{
	start_on("us", "dvorak");
	tap_with(KEY_LEFTCTRL, KEY_C);
	expect_nothing();
	tap_with(KEY_LEFTCTRL, KEY_I);
	expect("Ctrl+C");
}

static void azerty_goes_by_letter_and_its_digits_need_shift(void **state)
{
	start_on("fr", NULL);
	tap_with(KEY_LEFTCTRL, KEY_W);
	tap_with_ctrl_shift(KEY_1);
	expect("Ctrl+Z", "Ctrl+1");
}

static void plus_may_need_shift(void **state)
{
	start_on("us", NULL);
	tap_with_ctrl_shift(KEY_EQUAL);
	expect("Ctrl+plus");
}

static void shift_makes_another_shortcut_of_a_letter_and_of_tab(void **state)
{
	start_on("us", NULL);
	tap_with_ctrl_shift(KEY_Z);
	tap_with(KEY_LEFTSHIFT, KEY_TAB);
	key_tap(seat, KEY_TAB);
	expect("Ctrl+Shift+Z", "Shift+Tab", "Tab");
}

static void altgr_types_and_is_not_alt(void **state)
{
	start_on("de", NULL);
	tap_with(KEY_RIGHTALT, KEY_Q);
	tap_with(KEY_LEFTALT, KEY_Q);
	tap_with(KEY_LEFTMETA, KEY_Q);
	expect("text @", "Alt+Q", "Super+Q");
}

static void note_command(ek_key_command *command, void *name)
{
	journal_add("command %s", (const char *)name);
}

static void start_with_commands_on(const char *layout, const char *variant)
{
	start(8, SEAT_KEYBOARD, RECORD_TEXT);
	for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
		ek_key_command_create_callback(window.view, shortcuts[i].key,
					       shortcuts[i].modifiers, note_command,
					       (void *)shortcuts[i].name);
	keyboard_layout(seat, layout, variant, NULL);
	keyboard_enter(seat, window.surface, 0);
}

/* The keys are those of that layout's C and Z. */
static void check_commands_with_and_without_locks(uint32_t c, uint32_t z)
{
	for (int locked = 0; locked < 2; locked++) {
		tap_with(KEY_LEFTCTRL, c);
		tap_with(KEY_LEFTCTRL, z);
		tap_with_ctrl_shift(z);
		tap_with(KEY_LEFTSHIFT, KEY_TAB);
		expect("command Ctrl+C", "command Ctrl+Z", "command Ctrl+Shift+Z",
		       "command Shift+Tab");
		key_tap(seat, KEY_CAPSLOCK);
		key_tap(seat, KEY_NUMLOCK);
	}
}

static void key_commands_work_on_russian(void **state)
{
	start_with_commands_on("ru", NULL);
	check_commands_with_and_without_locks(KEY_C, KEY_Z);
}

static void key_commands_work_on_dvorak(void **state)
{
	start_with_commands_on("us", "dvorak");
	check_commands_with_and_without_locks(KEY_I, KEY_SLASH);
}

static void key_commands_work_on_azerty(void **state)
{
	start_with_commands_on("fr", NULL);
	check_commands_with_and_without_locks(KEY_C, KEY_W);
	tap_with_ctrl_shift(KEY_1);
	tap_with_ctrl_shift(KEY_EQUAL);
	tap_with(KEY_RIGHTALT, KEY_0);
	expect("command Ctrl+1", "command Ctrl+plus", "text @");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		SCRIPT(locks_do_not_matter),
		SCRIPT(num_lock_makes_an_arrow_a_digit),
		SCRIPT(non_latin_layout_borrows_the_letters_of_a_latin_group),
		SCRIPT(plain_russian_goes_by_us_position_and_types_nothing),
		SCRIPT(greek_punctuation_does_not_hide_a_letter),
		SCRIPT(dvorak_goes_by_letter),
		SCRIPT(azerty_goes_by_letter_and_its_digits_need_shift),
		SCRIPT(plus_may_need_shift),
		SCRIPT(shift_makes_another_shortcut_of_a_letter_and_of_tab),
		SCRIPT(altgr_types_and_is_not_alt),
		SCRIPT(key_commands_work_on_russian),
		SCRIPT(key_commands_work_on_dvorak),
		SCRIPT(key_commands_work_on_azerty),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
