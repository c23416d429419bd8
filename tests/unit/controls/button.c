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
