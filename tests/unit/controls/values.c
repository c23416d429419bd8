/* Switches, checkboxes, segmented controls and progress bars, and what they share with sliders. */
#include "stock.h"

TEST(a_tap_turns_a_switch_and_its_knob_glides_and_comes_to_rest)
{
	ek_switch *toggle = add_switch(content);

	tap(114, 122);
	expect_calls("value-changed, primary");
	assert_true(ek_switch_is_on(toggle));
	pass_time(0.04);
	assert_pixel(window, 124, 122, EK_COLOR_ON_ACCENT);
	assert_int_not_equal(ek_headless_pixel(window, 142, 122),
			     ek_color_resolve(EK_COLOR_ON_ACCENT));
	pass_time(1);
	assert_pixel(window, 110, 122, EK_COLOR_ACCENT);
	assert_pixel(window, 142, 122, EK_COLOR_ON_ACCENT);
	assert_true(ek_headless_is_idle(app));
	click(114, 122);
	expect_calls("value-changed, primary");
	assert_false(ek_switch_is_on(toggle));
}

TEST(a_dragged_switch_turns_once_when_it_is_let_go_inside_or_outside)
{
	ek_switch *toggle = add_switch(content);

	finger_down(0, 114, 122);
	finger_move(0, 140, 122);
	next_frame();
	assert_pixel(window, 140, 122, EK_COLOR_ON_ACCENT);
	expect_no_calls();
	finger_up(0);
	expect_calls("value-changed, primary");
	assert_true(ek_switch_is_on(toggle));
	flick(134, 122, -130, 0);
	expect_calls("value-changed, primary");
	assert_false(ek_switch_is_on(toggle));
	flick(114, 122, 8, 0);
	expect_calls("value-changed, primary");
}

TEST(a_switch_that_is_dragged_back_pushed_at_its_end_or_cancelled_stays)
{
	add_switch(content);
	const struct picture *before = take_picture(window);

	finger_down(0, 114, 122);
	finger_move(0, 140, 122);
	finger_move(0, 116, 122);
	finger_up(0);
	flick(114, 122, -30, 0);
	finger_down(0, 114, 122);
	finger_move(0, 140, 122);
	cancel_fingers();
	pass_time(1);
	expect_no_calls();
	assert_int_equal(compare_pictures(before, take_picture(window)).pixels, 0);
}

TEST(setting_a_switch_shows_at_once_and_sends_nothing)
{
	ek_switch_set_on(add_switch(content), true);
	next_frame();
	assert_pixel(window, 110, 122, EK_COLOR_ACCENT);
	assert_pixel(window, 142, 122, EK_COLOR_ON_ACCENT);
}

static ek_checkbox *add_checkbox(void)
{
	ek_checkbox *checkbox = ek_checkbox_create(content, "Remember me");

	ek_view_set_frame(checkbox, (ek_rect){ 100, 100, 160, 44 });
	record_events(checkbox, CHANGES);
	return checkbox;
}

TEST(a_tap_on_its_title_checks_a_checkbox_and_the_setter_sends_nothing)
{
	ek_checkbox *checkbox = add_checkbox();

	tap(170, 122);
	expect_calls("value-changed, primary");
	assert_true(ek_checkbox_is_checked(checkbox));
	next_frame();
	assert_pixel(window, 110, 115, EK_COLOR_ACCENT);
	ek_checkbox_set_checked(checkbox, false);
	next_frame();
	assert_pixel(window, 110, 115, EK_COLOR_SURFACE);
}

TEST(a_checkbox_keeps_its_title_as_text_and_asks_for_room_for_it)
{
	ek_checkbox *checkbox = ek_checkbox_create(content, NULL);

	assert_near(ek_view_measure(checkbox, EK_UNBOUNDED).width, EK_CONTROL_HEIGHT);
	ek_checkbox_set_title(checkbox, "<b>bold</b> \xff");
	assert_string_equal(ek_checkbox_title(checkbox), "<b>bold</b> \xef\xbf\xbd");
	assert_true(ek_view_measure(checkbox, EK_UNBOUNDED).width > 100);
}

/* Its segments start at about x = 50, 150 and 250. */
static ek_segmented *add_segmented(void)
{
	ek_segmented *segmented = ek_segmented_create(content);

	ek_view_set_frame(segmented, (ek_rect){ 50, 100, 300, 44 });
	assert_int_equal(ek_segmented_add(segmented, "Day", EK_ICON_SUN), 0);
	assert_int_equal(ek_segmented_add(segmented, "Week", EK_ICON_NONE), 1);
	assert_int_equal(ek_segmented_add(segmented, NULL, EK_ICON_MORE), 2);
	record_events(segmented, CHANGES);
	return segmented;
}

TEST(the_segment_where_the_finger_lifts_is_selected_and_only_a_change_is_sent)
{
	ek_segmented *segmented = add_segmented();

	tap(100, 122);
	flick(200, 122, 0, 200);
	expect_no_calls();
	assert_int_equal(ek_segmented_selected(segmented), 0);
	flick(200, 122, 170, 0);
	expect_calls("value-changed, primary");
	assert_int_equal(ek_segmented_selected(segmented), 2);
	next_frame();
	assert_pixel(window, 300, 107, EK_COLOR_SURFACE);
	assert_pixel(window, 100, 107, EK_COLOR_CONTROL);
}

TEST(only_the_segment_under_the_pointer_shows_hover)
{
	add_segmented();
	mouse_move(200, 122);
	next_frame();
	mouse_move(300, 122);
	next_frame();
	assert_pixel(window, 200, 107, EK_COLOR_CONTROL);
	assert_pixel(window, 300, 107, EK_COLOR_CONTROL_HOVER);
}

TEST(activate_with_no_touch_moves_on_a_segment_and_wraps)
{
	ek_segmented *segmented = add_segmented();
	const ek_control_methods *methods =
		ek_object_methods_at(EK_OBJECT(segmented), ek_control_class());

	flick(200, 122, 0, 200);
	ek_segmented_set_selected(segmented, 2);
	methods->activate(EK_CONTROL(segmented));
	expect_calls("value-changed, primary");
	assert_int_equal(ek_segmented_selected(segmented), 0);
}

TEST(the_selection_follows_its_segment_when_others_go_even_under_a_finger)
{
	ek_segmented *segmented = add_segmented();

	ek_segmented_set_selected(segmented, 1);
	finger_down(0, 300, 122);
	ek_segmented_remove(segmented, 0);
	finger_up(0);
	assert_int_equal(ek_segmented_selected(segmented), 0);
	assert_string_equal(ek_segmented_title(segmented, 0), "Week");
	ek_segmented_set_title(segmented, 1, "Other");
	ek_segmented_remove(segmented, 0);
	assert_string_equal(ek_segmented_title(segmented, 0), "Other");
	assert_int_equal(ek_segmented_selected(segmented), EK_NO_INDEX);
	ek_segmented_remove(segmented, 0);
	tap(100, 122);
	next_frame();
}

TEST(a_segment_that_is_not_there_is_a_client_bug)
{
	ek_segmented *segmented = add_segmented();

	ek_segmented_set_selected(segmented, 3);
	expect_client_bug("ek_segmented_set_selected");
	ek_segmented_remove(segmented, -1);
	expect_client_bug("ek_segmented_remove");
	assert_int_equal(ek_segmented_add(segmented, "Year", 5000), EK_NO_INDEX);
	expect_client_bug("ek_segmented_add");
	assert_int_equal(ek_segmented_count(segmented), 3);
	assert_int_equal(ek_segmented_selected(segmented), 0);
}

TEST(a_progress_bar_fills_its_share_and_keeps_to_its_range)
{
	ek_progress_bar *bar = ek_progress_bar_create(content);

	ek_view_set_frame(bar, (ek_rect){ 100, 100, 200, 8 });
	ek_progress_bar_set_value(bar, 0.25);
	next_frame();
	assert_pixel(window, 147, 104, EK_COLOR_ACCENT);
	assert_pixel(window, 151, 104, EK_COLOR_CONTROL_HOVER);
	ek_progress_bar_set_value(bar, 7);
	ek_progress_bar_set_value(bar, NAN);
	expect_client_bug("ek_progress_bar_set_value");
	assert_near(ek_progress_bar_value(bar), 1);
	ek_progress_bar_set_value(bar, -1);
	next_frame();
	assert_pixel(window, 104, 104, EK_COLOR_CONTROL_HOVER);
}

/* Each kind, placed so that a touch at (200, 122) changes it. */
static void for_each_kind(void (*check)(ek_control *control))
{
	ek_control *controls[] = { EK_CONTROL(add_switch(content)), EK_CONTROL(add_checkbox()),
				   EK_CONTROL(add_segmented()),
				   EK_CONTROL(ek_slider_create(content)) };

	record_events(controls[3], CHANGES);
	for (size_t i = 0; i < COUNT(controls); i++)
		ek_view_detach(controls[i]);
	for (size_t i = 0; i < COUNT(controls); i++) {
		ek_view_add_subview(content, controls[i]);
		ek_view_set_frame(controls[i], (ek_rect){ 50, 100, 300, 44 });
		check(controls[i]);
		ek_destroy(ek_view_first_subview(content));
	}
}

static void check_states(ek_control *control)
{
	const struct picture *looks[4];

	looks[0] = take_picture(window);
	mouse_move(200, 122);
	looks[1] = take_picture(window);
	mouse_leave();
	finger_down(0, 200, 122);
	looks[2] = take_picture(window);
	assert_in_range(ek_headless_damaged_pixels(window), 1, 300 * 44);
	finger_move(0, 200, 390);
	next_frame();
	finger_up(0);
	assert_int_equal(compare_pictures(looks[0], take_picture(window)).pixels, 0);
	ek_control_set_enabled(control, false);
	looks[3] = take_picture(window);
	click(200, 122);
	assert_int_equal(compare_pictures(looks[3], take_picture(window)).pixels, 0);
	mouse_leave();
	for (size_t i = 0; i < COUNT(looks); i++)
		for (size_t j = 0; j < i; j++)
			assert_true(compare_pictures(looks[i], looks[j]).pixels > 0);
}

TEST(each_control_shows_hover_pressed_and_disabled)
{
	for_each_kind(check_states);
}

static void destroy_sender(ek_control *sender, void *data)
{
	ek_destroy(sender);
}

static void check_destruction(ek_control *control)
{
	ek_control_on(control, EK_CONTROL_VALUE_CHANGED, destroy_sender, NULL);
	click(200, 122);
	pass_time(1);
	expect_calls("value-changed");
}

TEST(each_control_can_be_destroyed_by_its_own_change)
{
	for_each_kind(check_destruction);
}

static void check_no_room(ek_control *control)
{
	finger_down(0, 200, 122);
	ek_view_set_frame(control, (ek_rect){ 200, 122, 1, 1 });
	finger_move(0, 220, 122);
	next_frame();
	ek_view_set_transform(control, ek_transform_scale(0, 0));
	finger_move(0, 240, 122);
	finger_up(0);
	expect_no_calls();
	assert_false(ek_control_is_tracking(control));
}

TEST(each_control_can_shrink_to_nothing_under_a_finger)
{
	for_each_kind(check_no_room);
}

TEST(a_checkbox_with_no_title_has_its_box_in_the_middle)
{
	ek_checkbox *checkbox = ek_checkbox_create(content, NULL);
	const struct picture *without = take_picture(window);

	ek_view_set_frame(checkbox, (ek_rect){ 100, 100, 44, 44 });
	assert_rect(compare_pictures(without, take_picture(window)).box, 112, 112, 20, 20);
}
