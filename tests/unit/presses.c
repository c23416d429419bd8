/* Key presses: what they carry, where they start and where they end. */
#include "fixture/fixture.h"

enum { CODE_A = 30, CODE_C = 46, CODE_EQUAL = 13 };
enum { KEY_SHIFT_L = 0xffe1, KEY_KEYPAD_ENTER = 0xff8d, KEY_CYRILLIC_ES = 0x6d3 };

static ek_view *add_holder(ek_view *parent)
{
	ek_view *holder = add_view(parent, "holder", 0, 0, 100, 100);

	make_first(holder);
	return holder;
}

static void raw_key_down(ek_modifiers modifiers, ek_input_key key)
{
	keyboard_enter(window);
	hold_modifiers(modifiers);
	send_input((ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
}

TEST(a_press_starts_at_the_first_responder_and_climbs_the_chain)
{
	add_holder(add_view(content, "panel", 0, 0, 200, 200));
	add_view(content, "hovered", 200, 200, 100, 100);
	mouse_move(250, 250);
	press_key('a');
	expect_calls("holder press-began, panel press-began, holder press-ended, "
		     "panel press-ended");
}

TEST(with_no_first_responder_a_press_starts_at_the_root_controller)
{
	add_controller(window, "root");
	spy(window)->records = USUAL;
	press_key('a');
	expect_calls("root press-began, window press-began, root press-ended, window press-ended");
}

TEST(with_no_first_responder_a_press_starts_at_the_topmost_presented_controller)
{
	ek_controller *sheet = add_controller(NULL, "sheet");

	ek_controller_present(add_controller(window, "root"), sheet);
	ek_controller_present(sheet, add_controller(NULL, "alert"));
	key_down('a');
	expect_calls("alert press-began, sheet press-began, root press-began");
}

TEST(what_a_child_controller_presents_counts_as_topmost)
{
	ek_controller *child = add_controller(ek_window_root(window), "child");
	ek_controller *sheet = add_controller(NULL, "sheet");

	ek_view_add_subview(content, ek_controller_view(child));
	ek_controller_present(child, sheet);
	key_down('a');
	expect_calls("sheet press-began, child press-began");
}

TEST(a_press_goes_to_the_key_window)
{
	ek_window *other = add_window("other", 100, 100);

	add_holder(content);
	make_first(add_view(ek_window_content(other), "elsewhere", 0, 0, 10, 10));
	keyboard_enter(other);
	press_key('a');
	expect_calls("elsewhere press-began, elsewhere press-ended");
}

TEST(a_press_carries_its_code_keysym_characters_and_modifiers)
{
	const struct sighting *seen = &spy(add_holder(content))->last;

	raw_key_down(EK_MOD_SHIFT, (ek_input_key){ .code = CODE_A,
						   .keysym = 'A',
						   .characters = "A",
						   .plain_characters = "a" });
	expect_calls("holder press-began");
	assert_int_equal(seen->type, EK_EVENT_PRESS);
	assert_int_equal(seen->press.code, CODE_A);
	assert_int_equal(seen->press.keysym, 'A');
	assert_string_equal(seen->press.characters, "A");
	assert_string_equal(seen->press.plain_characters, "a");
	assert_int_equal(seen->press.modifiers, EK_MOD_SHIFT);
	assert_int_equal(seen->modifiers, EK_MOD_SHIFT);
	assert_false(seen->press.is_repeat);
}

TEST(the_end_of_a_press_is_the_same_object_with_the_values_of_its_beginning)
{
	const struct sighting *seen = &spy(add_holder(content))->last;

	raw_key_down(EK_MOD_SHIFT, (ek_input_key){ .code = CODE_A, .keysym = 'A' });
	const ek_press *press = seen->press.identity;
	hold_modifiers(EK_MOD_NONE);
	send_input((ek_input){ .type = EK_INPUT_KEY_UP, .key.code = CODE_A });
	expect_calls("holder press-began, holder press-ended");
	assert_ptr_equal(seen->press.identity, press);
	assert_int_equal(seen->press.keysym, 'A');
	assert_int_equal(seen->press.modifiers, EK_MOD_SHIFT);
	assert_int_equal(seen->modifiers, EK_MOD_NONE);
}

TEST(modifier_keys_make_presses_too)
{
	ek_view *holder = add_holder(content);

	press_key(KEY_SHIFT_L);
	expect_calls("holder press-began, holder press-ended");
	assert_int_equal(spy(holder)->last.press.keysym, KEY_SHIFT_L);
	assert_string_equal(spy(holder)->last.press.characters, "");
}

TEST(a_press_ends_at_those_who_saw_it_begin_even_if_the_status_has_moved)
{
	add_holder(content);
	key_down('a');
	expect_calls("holder press-began");
	make_first(add_view(content, "heir", 0, 0, 10, 10));
	key_down('b');
	key_up('a');
	key_up('b');
	expect_calls("heir press-began, holder press-ended, heir press-ended");
}

TEST(a_responder_that_the_end_of_a_press_does_not_reach_is_cancelled)
{
	spy(add_holder(add_view(content, "panel", 0, 0, 200, 200)))->refuses = "press-ended";
	press_key('a');
	expect_calls("holder press-began, panel press-began, holder press-ended, "
		     "panel press-cancelled");
}

TEST(a_responder_that_did_not_see_a_press_begin_does_not_see_it_end)
{
	spy(add_holder(add_view(content, "panel", 0, 0, 200, 200)))->refuses = "press-began";
	press_key('a');
	expect_calls("holder press-began, holder press-ended");
}

TEST(the_keyboard_entering_another_window_cancels_held_presses)
{
	ek_window *other = add_window("other", 100, 100);

	add_holder(content);
	key_down('a');
	keyboard_leave();
	keyboard_enter(other);
	key_up('a');
	expect_calls("holder press-began, holder press-cancelled");
}

TEST(an_up_or_a_repeat_without_its_down_is_ignored)
{
	spy(add_holder(content))->records |= TEXT;
	key_repeat('a');
	key_up('a');
	expect_no_calls();
}

TEST(a_key_that_nobody_consumed_reaches_the_first_responder_as_a_key_and_then_as_text)
{
	spy(add_holder(add_view(content, "panel", 0, 0, 200, 200)))->records |= TEXT;
	key_down('a');
	expect_calls("holder press-began, panel press-began, holder edit-key, holder insert a");
	key_down(EK_KEY_LEFT);
	expect_calls("holder press-began, panel press-began, holder edit-key");
}

TEST(a_key_that_is_consumed_anywhere_in_the_chain_types_nothing_even_when_it_repeats)
{
	spy(add_holder(content))->records = TEXT;
	spy(add_delegate("delegate"))->consumes = PRESSES;
	key_down('a');
	key_repeat('a');
	expect_calls("delegate press-began");
}

TEST(a_key_that_edit_key_takes_types_nothing)
{
	ek_view *holder = add_holder(content);

	spy(holder)->records = spy(holder)->consumes = TEXT;
	press_key('a');
	expect_calls("holder edit-key");
}

TEST(a_held_key_repeats_its_text_but_not_presses_began)
{
	ek_view *holder = add_holder(content);

	spy(holder)->records |= TEXT;
	key_down('a');
	forget_calls();
	key_repeat('a');
	expect_calls("holder edit-key, holder insert a");
	assert_true(spy(holder)->last.press.is_repeat);
	key_up('a');
	expect_calls("holder press-ended");
}

/* The press stays valid while its key is held. */
static const ek_press *hold(ek_modifiers modifiers, ek_input_key key)
{
	raw_key_down(modifiers, key);
	return spy(window)->last.press.identity;
}

TEST(a_shortcut_matches_only_with_exactly_its_modifiers_whatever_the_locks)
{
	const ek_press *press = hold(
		EK_MOD_CTRL | EK_MOD_CAPS_LOCK | EK_MOD_NUM_LOCK,
		(ek_input_key){
			.code = CODE_C, .keysym = 'C', .base_keysym = 'c', .shifted_keysym = 'c' });

	assert_true(ek_press_matches(press, 'c', EK_MOD_CTRL));
	assert_false(ek_press_matches(press, 'c', EK_MOD_NONE));
	assert_false(ek_press_matches(press, 'c', EK_MOD_CTRL | EK_MOD_SHIFT));
	assert_false(ek_press_matches(press, 'v', EK_MOD_CTRL));
}

TEST(a_shortcut_with_shift_does_not_match_the_one_without)
{
	const ek_press *press = hold(
		EK_MOD_CTRL | EK_MOD_SHIFT,
		(ek_input_key){
			.code = CODE_C, .keysym = 'C', .base_keysym = 'c', .shifted_keysym = 'C' });

	assert_true(ek_press_matches(press, 'c', EK_MOD_CTRL | EK_MOD_SHIFT));
	assert_false(ek_press_matches(press, 'c', EK_MOD_CTRL));
}

TEST(a_shortcut_matches_on_a_layout_that_is_not_latin)
{
	const ek_press *press = hold(EK_MOD_CTRL, (ek_input_key){ .code = CODE_C,
								  .keysym = KEY_CYRILLIC_ES,
								  .base_keysym = 'c',
								  .shifted_keysym = 'c' });

	assert_true(ek_press_matches(press, 'c', EK_MOD_CTRL));
}

TEST(a_shortcut_matches_a_symbol_that_the_layout_puts_on_shift)
{
	const ek_press *press =
		hold(EK_MOD_CTRL | EK_MOD_SHIFT, (ek_input_key){ .code = CODE_EQUAL,
								 .keysym = '+',
								 .base_keysym = '=',
								 .shifted_keysym = '+' });

	assert_true(ek_press_matches(press, '+', EK_MOD_CTRL));
	assert_false(ek_press_matches(press, '=', EK_MOD_CTRL));
}

TEST(the_keypads_enter_counts_as_return)
{
	key_down(KEY_KEYPAD_ENTER);
	assert_true(ek_press_matches(spy(window)->last.press.identity, EK_KEY_RETURN, EK_MOD_NONE));
}
