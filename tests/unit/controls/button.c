/* Buttons. */
#include "fixture/fixture.h"

static ek_button *add_button(void)
{
	ek_button *button = ek_button_create(content, "Save");

	ek_view_set_frame(button, (ek_rect){ 100, 100, 120, 44 });
	return button;
}

TEST(a_tap_or_a_click_sends_the_primary_action_after_up_inside)
{
	record_events(add_button(), ALL_EVENTS);
	tap(110, 110);
	expect_calls("down, up-inside, primary");
	pass_time(1);
	click(110, 110);
	expect_calls("down, up-inside, primary");
}

TEST(a_lift_outside_or_a_cancel_sends_no_primary_action)
{
	record_events(add_button(), EK_CONTROL_PRIMARY_ACTION);
	finger_down(0, 110, 110);
	finger_move(0, 390, 390);
	finger_up(0);
	finger_down(0, 110, 110);
	cancel_fingers();
	expect_no_calls();
}

TEST(a_nil_target_action_reaches_the_controller_and_the_touch_does_not)
{
	ek_controller *root = add_controller(window, "root");

	content = ek_controller_view(root);
	spy(root)->performs = true;
	ek_control_add_target(add_button(), EK_CONTROL_PRIMARY_ACTION, NULL, &save_action);
	tap(110, 110);
	expect_calls("root save");
}

TEST(a_button_asks_for_the_standard_height_and_room_for_its_title)
{
	ek_button *button = ek_button_create(content, NULL);
	const ek_size empty = ek_view_measure(button, EK_UNBOUNDED);

	assert_string_equal(ek_button_title(button), "");
	assert_near(empty.height, EK_CONTROL_HEIGHT);
	ek_button_set_title(button, "A rather long title");
	assert_string_equal(ek_button_title(button), "A rather long title");
	assert_true(ek_view_measure(button, EK_UNBOUNDED).width > empty.width + 40);
}

TEST(rest_hover_pressed_and_disabled_all_look_different)
{
	ek_button *button = add_button();
	const struct picture *looks[4];

	looks[0] = take_picture(window);
	mouse_move(110, 110);
	looks[1] = take_picture(window);
	mouse_down(EK_BUTTON_PRIMARY);
	looks[2] = take_picture(window);
	mouse_leave();
	assert_int_equal(compare_pictures(looks[0], take_picture(window)).pixels, 0);
	ek_control_set_enabled(button, false);
	looks[3] = take_picture(window);
	for (size_t i = 0; i < COUNT(looks); i++)
		for (size_t j = 0; j < i; j++)
			assert_true(compare_pictures(looks[i], looks[j]).pixels > 0);
}

TEST(a_disabled_button_does_not_answer_the_pointer)
{
	ek_control_set_enabled(add_button(), false);
	const struct picture *before = take_picture(window);

	mouse_move(110, 110);
	mouse_down(EK_BUTTON_PRIMARY);
	assert_int_equal(compare_pictures(before, take_picture(window)).pixels, 0);
}

TEST(a_press_shows_in_the_same_turn_and_damages_only_the_button)
{
	add_button();
	pass_time(1);
	const ek_color rest = ek_headless_pixel(window, 110, 122);
	finger_down(0, 110, 110);
	assert_int_not_equal(ek_headless_pixel(window, 110, 122), rest);
	assert_in_range(ek_headless_damaged_pixels(window), 1, 120 * 44);
}

static void greet(ek_control *sender, void *label)
{
	ek_label_set_text(label, "Hello!");
}

TEST(a_callback_changes_a_label_in_a_column)
{
	ek_stack *column = ek_stack_create(content, EK_VERTICAL);
	ek_label *label = ek_label_create(column, "Press the button");
	ek_button *button = ek_button_create(column, "Greet");

	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, greet, label);
	next_frame();
	const ek_point middle = ek_rect_center(ek_view_frame(button));
	tap(middle.x, middle.y);
	assert_string_equal(ek_label_text(label), "Hello!");
}

TEST(each_style_has_its_fill_at_rest_hovered_pressed_and_disabled)
{
	static const ek_color fills[][4] = {
		[EK_BUTTON_STYLE_PLAIN] = { EK_COLOR_CONTROL, EK_COLOR_CONTROL_HOVER,
					    EK_COLOR_CONTROL_PRESSED, EK_COLOR_CONTROL },
		[EK_BUTTON_STYLE_PROMINENT] = { EK_COLOR_ACCENT, EK_COLOR_ACCENT_HOVER,
						EK_COLOR_ACCENT_PRESSED, EK_COLOR_CONTROL },
		[EK_BUTTON_STYLE_DESTRUCTIVE] = { EK_COLOR_DESTRUCTIVE, EK_COLOR_DESTRUCTIVE_HOVER,
						  EK_COLOR_DESTRUCTIVE_PRESSED, EK_COLOR_CONTROL },
		[EK_BUTTON_STYLE_FLAT] = { EK_COLOR_WINDOW, EK_COLOR_CONTROL,
					   EK_COLOR_CONTROL_PRESSED, EK_COLOR_WINDOW },
	};

	for (ek_button_style style = 0; style < COUNT(fills); style++) {
		ek_button *button = add_button();

		ek_button_set_style(button, style);
		assert_int_equal(ek_button_get_style(button), style);
		next_frame();
		assert_pixel(window, 104, 122, fills[style][0]);
		mouse_move(110, 110);
		next_frame();
		assert_pixel(window, 104, 122, fills[style][1]);
		mouse_down(EK_BUTTON_PRIMARY);
		next_frame();
		assert_pixel(window, 104, 122, fills[style][2]);
		ek_control_set_enabled(button, false);
		next_frame();
		assert_pixel(window, 104, 122, fills[style][3]);
		mouse_up(EK_BUTTON_PRIMARY);
		mouse_leave();
		ek_destroy(button);
	}
}

TEST(an_icon_stands_before_the_title_or_alone_in_the_middle)
{
	ek_button *button = add_button();
	const double titled = ek_view_measure(button, EK_UNBOUNDED).width;

	ek_button_set_icon(button, EK_ICON_REMOVE);
	assert_near(ek_view_measure(button, EK_UNBOUNDED).width, titled + 26);
	next_frame();
	assert_pixel(window, 140, 122, EK_COLOR_TEXT);
	ek_button_set_title(button, NULL);
	assert_near(ek_view_measure(button, EK_UNBOUNDED).width, EK_CONTROL_HEIGHT);
	next_frame();
	assert_pixel(window, 140, 122, EK_COLOR_CONTROL);
	assert_pixel(window, 160, 122, EK_COLOR_TEXT);
}

TEST(an_unknown_style_or_icon_changes_nothing)
{
	ek_button *button = add_button();

	ek_button_set_icon(button, EK_ICON_ADD);
	ek_button_set_icon(button, 5000);
	expect_client_bug("ek_button_set_icon");
	assert_int_equal(ek_button_icon(button), EK_ICON_ADD);
	ek_button_set_style(button, (ek_button_style)9);
	expect_client_bug("ek_button_set_style");
	assert_int_equal(ek_button_get_style(button), EK_BUTTON_STYLE_PLAIN);
}

TEST(a_button_that_repeats_does_so_while_a_touch_rests_inside)
{
	ek_button *button = add_button();

	ek_button_set_repeats(button, true);
	record_events(button, EK_CONTROL_PRIMARY_ACTION);
	finger_down(0, 110, 110);
	pass_time(0.39);
	expect_no_calls();
	pass_time(0.22);
	expect_calls("primary, primary, primary");
	finger_move(0, 390, 390);
	pass_time(1);
	finger_move(0, 110, 110);
	finger_up(0);
	pass_time(1);
	expect_no_calls();
	assert_true(ek_headless_is_idle(app));
	tap(110, 110);
	expect_calls("primary");
}

static void disable(ek_control *sender, void *data)
{
	ek_control_set_enabled(sender, false);
}

TEST(repeats_end_when_the_button_is_disabled)
{
	ek_button *button = add_button();

	ek_button_set_repeats(button, true);
	record_events(button, EK_CONTROL_PRIMARY_ACTION);
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, disable, NULL);
	finger_down(0, 110, 110);
	pass_time(2);
	finger_up(0);
	expect_calls("primary");
}
