/* Sliders. */
#include "stock.h"

TEST(a_drag_moves_the_knob_from_where_it_was_gripped_and_stops_at_the_ends)
{
	record_events(add_slider(content, "a", 100), EK_CONTROL_PRIMARY_ACTION);
	finger_down(0, 110, 122);
	expect_no_calls();
	finger_move(0, 160, 122);
	expect_calls("a 50, primary");
	finger_move(0, 210, 350);
	finger_move(0, 390, 350);
	finger_move(0, 399, 350);
	finger_move(0, 0, 122);
	finger_up(0);
	expect_calls("a 100, primary, a 200, primary, a 0, primary");
}

TEST(the_knob_comes_to_a_finger_when_it_lifts_and_to_a_pointer_at_once)
{
	record_events(add_slider(content, "a", 100),
		      EK_CONTROL_TOUCH_DOWN | EK_CONTROL_TOUCH_UP_INSIDE);
	finger_down(0, 250, 122);
	expect_calls("down");
	finger_up(0);
	expect_calls("a 150, up-inside");
	mouse_move(150, 122);
	mouse_down(EK_BUTTON_PRIMARY);
	expect_calls("down, a 50");
	mouse_move(151, 122);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("a 51, up-inside");
}

TEST(a_tap_on_the_knob_or_another_button_changes_nothing)
{
	ek_slider_set_value(add_slider(content, "a", 100), 100);
	tap(215, 122);
	click(208, 122);
	mouse_move(120, 122);
	mouse_down(EK_BUTTON_SECONDARY);
	expect_no_calls();
}

TEST(steps_count_from_the_minimum_and_the_maximum_can_be_reached)
{
	ek_slider *slider = add_slider(content, "a", 100);

	ek_slider_set_range(slider, 5, 205);
	ek_slider_set_step(slider, 60);
	finger_down(0, 100, 122);
	for (int x = 110; x <= 300; x += 10)
		finger_move(0, x, 122);
	expect_calls("a 65, a 125, a 185, a 205");
}

TEST(the_setters_keep_the_value_allowed_show_it_and_send_nothing)
{
	ek_slider *slider = add_slider(content, "a", 100);

	ek_slider_set_value(slider, 500);
	assert_near(ek_slider_value(slider), 200);
	ek_slider_set_range(slider, -50, 50);
	assert_near(ek_slider_value(slider), 50);
	ek_slider_set_value(slider, 4);
	ek_slider_set_step(slider, 10);
	assert_near(ek_slider_value(slider), 0);
	next_frame();
	assert_pixel(window, 180, 122, EK_COLOR_ACCENT);
	assert_pixel(window, 208, 122, EK_COLOR_ON_ACCENT);
	assert_pixel(window, 220, 122, EK_COLOR_CONTROL_PRESSED);
	ek_slider_set_range(slider, 3, 3);
	flick(100, 122, 100, 0);
	next_frame();
	assert_near(ek_slider_value(slider), 3);
}

TEST(two_fingers_work_two_sliders_at_once_under_an_ancestors_pan)
{
	ek_pan_create(content);
	add_slider(content, "a", 100);
	ek_slider_set_value(add_slider(content, "b", 200), 200);
	finger_down(0, 100, 122);
	finger_down(1, 300, 222);
	queue_finger_move(0, 150, 122);
	queue_finger_move(1, 250, 222);
	touch_frame();
	expect_calls("a 50, b 150");
	finger_move(0, 200, 160);
	finger_up(0);
	finger_move(1, 125, 222);
	finger_up(1);
	expect_calls("a 100, b 25");
}

TEST(a_bad_value_range_or_step_changes_nothing)
{
	ek_slider *slider = add_slider(content, "a", 100);

	ek_slider_set_value(slider, 7);
	ek_slider_set_value(slider, NAN);
	expect_client_bug("ek_slider_set_value");
	ek_slider_set_range(slider, 2, 1);
	expect_client_bug("ek_slider_set_range");
	ek_slider_set_range(slider, 0, INFINITY);
	expect_client_bug("ek_slider_set_range");
	ek_slider_set_step(slider, -1);
	expect_client_bug("ek_slider_set_step");
	assert_near(ek_slider_value(slider), 7);
	assert_near(ek_slider_minimum(slider), 0);
	assert_near(ek_slider_maximum(slider), 200);
	assert_near(ek_slider_step(slider), 0);
}
