/* Who gets a touch: a control, or the recognizers and scroll views around it. */
#include "stock.h"

static void note_win(ek_gesture *gesture, void *data)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_BEGAN ||
	    (ek_gesture_get_state(gesture) == EK_GESTURE_ENDED && !ek_is(ek_pan, gesture)))
		note("%s", ek_object_name(gesture));
}

static void watch(void *gesture, const char *name)
{
	ek_object_set_name(gesture, name);
	ek_gesture_on(gesture, note_win, NULL);
}

static ek_button *add_button(ek_view *parent)
{
	ek_button *button = ek_button_create(parent, "Save");

	ek_view_set_frame(button, (ek_rect){ 100, 100, 120, 44 });
	record_events(button, EK_CONTROL_TOUCH_DOWN | EK_CONTROL_TOUCH_CANCEL | CHANGES);
	return button;
}

static ek_scroll_view *add_scroller(double width, double height)
{
	ek_scroll_view *scroller = ek_scroll_view_create(content);

	ek_scroll_view_set_content_size(scroller, (ek_size){ width, height });
	next_frame();
	return scroller;
}

TEST(a_button_or_a_custom_control_beats_an_ancestors_tap)
{
	watch(ek_tap_create(content), "tap");
	add_button(content);
	add_control(content, "custom", 100, 200, 100, 44);
	tap(110, 110);
	expect_calls("down, primary");
	click(110, 210);
	expect_calls("custom began, custom ended");
	tap(10, 10);
	expect_calls("tap");
}

TEST(a_tap_on_the_button_itself_beats_it)
{
	watch(ek_tap_create(add_button(content)), "tap");
	tap(110, 110);
	expect_calls("down, tap, cancel");
}

TEST(an_ancestors_double_tap_long_press_or_pan_beats_a_button)
{
	ek_tap *twice = ek_tap_create(content);

	ek_tap_set_taps(twice, 2);
	ek_gesture_set_delays_ended(twice, false);
	watch(twice, "double");
	watch(ek_long_press_create(content), "long");
	watch(ek_pan_create(content), "pan");
	add_button(content);
	tap(110, 110);
	tap(110, 110);
	expect_calls("down, primary, down, double, cancel");
	flick(110, 110, 30, 0);
	expect_calls("down, pan, cancel");
	finger_down(0, 110, 110);
	pass_time(1);
	finger_up(0);
	expect_calls("down, long, cancel, long");
}

TEST(a_disabled_control_swallows_the_touch_and_an_ancestors_recognizers_see_it)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 400, 400);

	ek_control_set_enabled(add_button(parent), false);
	ek_control_set_enabled(add_slider(parent, "a", 200), false);
	tap(110, 110);
	expect_no_calls();
	watch(ek_tap_create(parent), "tap");
	watch(ek_pan_create(parent), "pan");
	tap(110, 110);
	flick(100, 222, 50, 0);
	expect_calls("tap, pan");
}

TEST(labels_and_image_views_pass_a_touch_and_their_recognizers_wait_for_interaction)
{
	ek_view *parent = add_view(content, "parent", 0, 0, 400, 400);
	ek_view *views[] = { EK_VIEW(ek_label_create(parent, "Text")),
			     EK_VIEW(ek_image_view_create(parent)) };

	for (size_t i = 0; i < COUNT(views); i++) {
		ek_view_set_frame(views[i], (ek_rect){ 0, 0, 100, 100 });
		watch(ek_tap_create(views[i]), "tap");
		tap(50, 50);
		expect_calls("parent began, parent ended");
		ek_view_set_interactive(views[i], true);
		tap(50, 50);
		expect_calls("parent began, tap, parent cancelled");
		ek_destroy(views[i]);
	}
	assert_true(ek_view_is_interactive(ek_progress_bar_create(parent)));
}

TEST(a_slider_or_a_switch_beats_an_ancestors_pan_along_its_axis_only)
{
	watch(ek_pan_create(content), "pan");
	add_switch(content);
	add_slider(content, "a", 200);
	flick(114, 122, 50, 5);
	flick(100, 222, 50, 5);
	expect_calls("value-changed, primary, a 50");
	flick(114, 122, 5, 50);
	flick(250, 222, 5, 50);
	expect_calls("pan, pan");
	mouse_move(150, 222);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(200, 222);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("a 100");
}

TEST(a_slider_or_a_switch_beats_an_ancestors_swipe_along_its_axis_only)
{
	ek_swipe *swipe = ek_swipe_create(content);

	ek_swipe_set_directions(swipe, EK_EDGE_RIGHT | EK_EDGE_BOTTOM);
	watch(swipe, "swipe");
	add_switch(content);
	add_slider(content, "a", 200);
	flick(114, 122, 100, 0);
	flick(100, 222, 100, 0);
	expect_calls("value-changed, primary, a 100");
	flick(114, 122, 0, 100);
	flick(100, 222, 0, 100);
	expect_calls("swipe, swipe");
}

TEST(the_axis_of_a_rotated_slider_turns_with_it)
{
	watch(ek_pan_create(content), "pan");
	watch(ek_swipe_create(content), "swipe");
	ek_view_set_transform(add_slider(content, "a", 178), ek_transform_rotation(acos(0)));
	flick(200, 100, 0, 100);
	flick(200, 200, 30, 0);
	expect_calls("a 100, pan");
}

TEST(a_pan_on_the_slider_itself_beats_it)
{
	watch(ek_pan_create(add_slider(content, "a", 100)), "pan");
	flick(100, 122, 50, 0);
	expect_calls("pan");
}

TEST(a_button_in_a_scroll_view_takes_a_tap_and_gives_up_a_drag)
{
	ek_scroll_view *scroller = add_scroller(400, 2000);

	add_button(EK_VIEW(scroller));
	tap(110, 110);
	expect_calls("down, primary");
	finger_down(0, 110, 110);
	pass_time(0.2);
	finger_move(0, 110, 80);
	pass_time(0.2);
	finger_up(0);
	expect_calls("down, cancel");
	assert_near(ek_scroll_view_offset(scroller).y, 20);
	flick(110, 100, 0, -30);
	expect_no_calls();
}

TEST(scrolling_from_a_slider_leaves_its_value_alone_after_any_wait)
{
	static const double waits[] = { 0, 0.3 };
	ek_scroll_view *scroller = add_scroller(400, 2000);

	add_slider(EK_VIEW(scroller), "a", 100);
	for (size_t i = 0; i < COUNT(waits); i++) {
		ek_scroll_view_set_offset(scroller, (ek_point){ 0, 0 }, false);
		finger_down(0, 250, 122);
		pass_time(waits[i]);
		finger_move(0, 254, 121);
		finger_move(0, 256, 115);
		finger_move(0, 260, 60);
		pass_time(0.3);
		finger_up(0);
		expect_no_calls();
		assert_true(ek_scroll_view_offset(scroller).y > 40);
	}
}

TEST(a_slider_keeps_a_sideways_drag_from_a_scroll_view_wherever_it_goes_next)
{
	ek_scroll_view *scroller = add_scroller(2000, 2000);

	ek_slider_set_value(add_slider(EK_VIEW(scroller), "a", 100), 200);
	finger_down(0, 300, 122);
	finger_move(0, 250, 122);
	pass_time(0.2);
	finger_move(0, 200, 20);
	finger_up(0);
	expect_calls("a 150, a 100");
	finger_down(0, 200, 122);
	pass_time(0.2);
	finger_move(0, 193, 122);
	finger_move(0, 193, 20);
	finger_up(0);
	expect_calls("a 93");
	assert_point(ek_scroll_view_offset(scroller), 0, 0);
}

TEST(the_wheel_and_the_touchpad_scroll_sideways_over_a_slider)
{
	ek_scroll_view *scroller = add_scroller(2000, 400);

	add_slider(EK_VIEW(scroller), "a", 100);
	mouse_move(150, 122);
	wheel(30, 0);
	pass_time(1);
	assert_near(ek_scroll_view_offset(scroller).x, 30);
	touchpad_scroll(40, 0);
	assert_near(ek_scroll_view_offset(scroller).x, 70);
}
