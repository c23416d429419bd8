/* Text fields: starting and ending to edit, typing, Backspace and Return. */
#include "fixture/fixture.h"

static const ek_control_events editing_events =
	EK_CONTROL_EDITING_BEGAN | EK_CONTROL_EDITING_CHANGED | EK_CONTROL_EDITING_ENDED |
	EK_CONTROL_EDITING_ENDED_ON_RETURN | EK_CONTROL_PRIMARY_ACTION;

static ek_text_field *add_field(ek_view *parent, double y)
{
	ek_text_field *field = ek_text_field_create(parent);

	ek_view_set_frame(field, (ek_rect){ 0, y, 200, 44 });
	return field;
}

static ek_text_field *add_editing_field(void)
{
	ek_text_field *field = add_field(content, 0);

	assert_true(ek_responder_become_first(field));
	return field;
}

TEST(a_tap_starts_editing_and_goes_no_further)
{
	ek_text_field *field = add_field(add_view(content, "panel", 0, 0, 400, 400), 0);

	record_events(field, editing_events);
	tap(10, 10);
	tap(10, 10);
	expect_calls("editing-began");
	assert_true(ek_responder_is_first(field));
}

TEST(a_disabled_field_does_not_start_editing)
{
	ek_text_field *field = add_field(content, 0);

	ek_control_set_enabled(field, false);
	tap(10, 10);
	assert_false(ek_responder_become_first(field));
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(a_field_that_is_disabled_while_editing_takes_no_more_text)
{
	ek_text_field *field = add_editing_field();

	ek_control_set_enabled(field, false);
	type_text("a");
	assert_string_equal(ek_text_field_text(field), "");
}

TEST(a_key_climbs_the_whole_chain_and_is_then_typed)
{
	ek_text_field *field = add_field(add_view(content, "panel", 0, 0, 400, 400), 0);

	add_delegate("delegate");
	tap(10, 10);
	record_events(field, editing_events);
	key_down('a');
	expect_calls("panel press-began, delegate press-began, editing-changed");
	assert_string_equal(ek_text_field_text(field), "a");
}

TEST(any_character_can_be_typed_and_a_held_key_repeats)
{
	ek_text_field *field = add_editing_field();

	type_text("<\u00e9 %s \u65e5\U0001f600");
	key_down('x');
	key_repeat('x');
	key_repeat('x');
	assert_string_equal(ek_text_field_text(field), "<\u00e9 %s \u65e5\U0001f600xxx");
}

TEST(shortcuts_and_control_keys_type_nothing)
{
	ek_text_field *field = add_editing_field();

	record_events(field, editing_events);
	press_key(EK_KEY_F1);
	hold_modifiers(EK_MOD_CTRL);
	press_key('q');
	assert_string_equal(ek_text_field_text(field), "");
}

TEST(invalid_utf8_from_a_key_never_reaches_the_text)
{
	ek_text_field *field = add_editing_field();

	type_text("a");
	send_input((ek_input){ .type = EK_INPUT_KEY_DOWN,
			       .key = { .code = 1, .keysym = 'x', .characters = "\xff" } });
	assert_string_equal(ek_text_field_text(field), "a");
	expect_client_bug("ek_app_post_input");
}

TEST(backspace_deletes_a_whole_character_and_does_nothing_in_an_empty_field)
{
	ek_text_field *field = add_editing_field();

	type_text("a\U0001f600");
	record_events(field, editing_events);
	press_key(EK_KEY_BACKSPACE);
	assert_string_equal(ek_text_field_text(field), "a");
	key_down(EK_KEY_BACKSPACE);
	key_repeat(EK_KEY_BACKSPACE);
	assert_string_equal(ek_text_field_text(field), "");
	expect_calls("editing-changed, editing-changed");
}

TEST(return_sends_its_event_and_the_primary_action_and_editing_goes_on)
{
	ek_text_field *field = add_editing_field();

	record_events(field, editing_events);
	press_key(EK_KEY_RETURN);
	expect_calls("return, primary");
	assert_true(ek_responder_is_first(field));
	assert_string_equal(ek_text_field_text(field), "");
}

static void resign(ek_control *sender, void *data)
{
	ek_responder_resign_first(sender);
}

TEST(a_handler_of_return_can_end_the_editing)
{
	ek_text_field *field = add_editing_field();

	record_events(field, EK_CONTROL_EDITING_ENDED);
	ek_control_on(field, EK_CONTROL_PRIMARY_ACTION, resign, NULL);
	press_key(EK_KEY_RETURN);
	type_text("a");
	expect_calls("editing-ended");
	assert_string_equal(ek_text_field_text(field), "");
}

TEST(tapping_another_field_moves_the_editing_there)
{
	ek_text_field *first = add_editing_field();
	ek_text_field *second = add_field(content, 200);

	record_events(first, EK_CONTROL_EDITING_ENDED);
	record_events(second, EK_CONTROL_EDITING_BEGAN);
	type_text("a");
	tap(10, 210);
	type_text("b");
	expect_calls("editing-ended, editing-began");
	assert_string_equal(ek_text_field_text(first), "a");
	assert_string_equal(ek_text_field_text(second), "b");
}

TEST(tapping_a_button_leaves_a_field_editing)
{
	ek_text_field *field = add_editing_field();
	ek_button *button = ek_button_create(content, "Save");

	ek_view_set_frame(button, (ek_rect){ 0, 200, 100, 44 });
	record_events(button, EK_CONTROL_PRIMARY_ACTION);
	record_events(field, EK_CONTROL_EDITING_ENDED);
	tap(10, 210);
	type_text("a");
	expect_calls("primary");
	assert_string_equal(ek_text_field_text(field), "a");
}

TEST(setting_the_text_from_code_sends_nothing_and_typing_goes_on_after_it)
{
	ek_text_field *field = add_editing_field();

	record_events(field, ALL_EVENTS);
	ek_text_field_set_text(field, "set");
	expect_no_calls();
	type_text("!");
	expect_calls("editing-changed");
	assert_string_equal(ek_text_field_text(field), "set!");
}

TEST(line_breaks_become_spaces_and_null_is_empty)
{
	ek_text_field *field = add_field(content, 0);

	ek_text_field_set_text(field, "a\nb\rc\u2028d");
	assert_string_equal(ek_text_field_text(field), "a b c d");
	ek_text_field_set_text(field, ek_text_field_text(field) + 2);
	assert_string_equal(ek_text_field_text(field), "b c d");
	ek_text_field_set_text(field, NULL);
	assert_string_equal(ek_text_field_text(field), "");
}

TEST(the_placeholder_shows_only_while_the_field_is_empty)
{
	ek_text_field *field = add_field(content, 0);
	const struct picture *empty = take_picture(window);

	ek_text_field_set_text(field, "x");
	const struct picture *filled = take_picture(window);
	ek_text_field_set_placeholder(field, "Name");
	assert_int_equal(compare_pictures(filled, take_picture(window)).pixels, 0);
	ek_text_field_set_text(field, "");
	assert_true(compare_pictures(empty, take_picture(window)).pixels > 0);
}

TEST(the_end_of_a_long_text_stays_in_sight_and_inside_the_field)
{
	ek_text_field *field = add_editing_field();

	ek_text_field_set_caret_blinks(field, false);
	type_text("A text that is a good deal wider than the field that it is typed into");
	const struct picture *before = take_picture(window);
	type_text("W");
	const struct difference change = compare_pictures(before, take_picture(window));
	assert_true(change.pixels > 0);
	assert_true(change.box.x + change.box.width <= 200);
}

TEST(the_caret_blinks_with_little_damage_and_comes_to_rest_10_s_after_the_last_key)
{
	add_editing_field();
	pass_time(5);
	type_text("a");
	pass_time(0.1);
	const size_t frames = ek_headless_frame_count(window);
	pass_time(8);
	assert_true(ek_headless_frame_count(window) >= frames + 8);
	assert_in_range(ek_headless_damaged_pixels(window), 1, 4 * 44);
	assert_false(ek_headless_is_idle(app));
	pass_time(2.6);
	assert_true(ek_headless_is_idle(app));
}

TEST(a_field_that_has_stopped_editing_or_does_not_blink_lets_the_app_sleep)
{
	ek_text_field *field = add_editing_field();

	ek_responder_resign_first(field);
	pass_time(0.1);
	assert_true(ek_headless_is_idle(app));
	ek_text_field_set_caret_blinks(field, false);
	ek_responder_become_first(field);
	type_text("a");
	pass_time(0.1);
	assert_true(ek_headless_is_idle(app));
}
