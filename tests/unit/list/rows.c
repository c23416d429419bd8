/* Which rows exist, what they show, and what scrolling costs. */
#include "model.h"

TEST(a_million_rows_take_as_many_views_and_fills_as_a_hundred)
{
	for (size_t count = 100; count <= 1000000; count *= 10000) {
		add_list(count);
		assert_int_equal(model.fills, 10);
		assert_int_equal(row_views(), 10);
		assert_near(ek_scroll_view_content_size(list).height, (double)count * ROW);
		ek_destroy(list);
	}
}

TEST(rows_are_reused_and_each_index_is_filled_once_on_the_way)
{
	add_list(1000);
	for (int offset = 10; offset <= 2000; offset += 10)
		scroll_to(offset);
	assert_int_equal(row_views(), 11);
	assert_int_equal(model.fills, 60);
	assert_string_equal(title_at(0), "50");
	assert_string_equal(title_at(399), "59");
	assert_null(ek_list_row_at(list, 49));
}

TEST(scrolling_draws_only_the_row_in_the_new_strip)
{
	add_list(1000);
	ek_scroll_view_set_shows_bars(list, false);
	ek_view_set_frame(list, (ek_rect){ 0, 0, 200, 400 });
	next_frame();
	for (int offset = 10; offset <= 200; offset += 10) {
		model.draws = 0;
		scroll_to(offset);
		assert_int_equal(model.draws, 1);
		assert_int_equal(ek_headless_damaged_pixels(window), 200 * 400);
	}
}

TEST(the_bar_adds_only_the_rows_under_its_thumb_to_a_scroll)
{
	add_list(100000);
	for (int offset = 10; offset <= 200; offset += 10) {
		model.draws = 0;
		scroll_to(offset);
		assert_in_range(model.draws, 1, 3);
	}
}

TEST(copied_pixels_equal_a_fresh_paint_at_the_far_end_and_at_a_fractional_scale)
{
	add_list(1000000);
	configure(window, 0, 0, 1.5);
	ek_list_select_rows(list, 999995, 1);
	ek_list_scroll_to_row(list, 999999, false);
	assert_string_equal(title_at(399), "999999");
	for (int step = 0; step < 12; step++)
		scroll_to(scroll_offset() - 7.3);

	const struct picture *copied = take_picture(window);
	assert_pixel(window, 300, (int)(middle_of(999995) * 1.5), EK_COLOR_SELECTION);
	ek_view_set_needs_display(window);
	assert_int_equal(compare_pictures(copied, take_picture(window)).pixels, 0);
}

TEST(scrolling_to_a_row_goes_no_further_than_it_must)
{
	add_list(100);
	ek_list_scroll_to_row(list, 5, false);
	assert_near(scroll_offset(), 0);
	ek_list_scroll_to_row(list, 20, true);
	assert_near(scroll_offset(), 0);
	pass_time(1);
	assert_near(scroll_offset(), 11 * ROW);
	assert_true(ek_headless_is_idle(app));
}

TEST(a_new_row_height_keeps_the_top_row)
{
	assert_near(ek_list_row_height(ek_list_create(content)), 44);
	add_list(100);
	scroll_to(20 * ROW);
	ek_list_set_row_height(list, 80);
	assert_string_equal(title_at(0), "20");
	assert_string_equal(title_at(399), "24");
}

static void add_detail_and_icon(ek_list_row *row)
{
	ek_list_row_set_detail(row, "<b>3</b>");
	ek_list_row_set_icon(row, EK_ICON_STAR);
}

TEST(a_row_shows_a_detail_an_icon_and_a_hairline_and_forgets_them_when_filled_again)
{
	add_list(1);

	const struct picture *plain = take_picture(window);
	assert_pixel(window, 200, ROW - 1, EK_COLOR_SEPARATOR);
	assert_pixel(window, 200, ROW - 2, EK_COLOR_SURFACE);
	model.decorate = add_detail_and_icon;
	ek_list_reload(list);
	assert_string_equal(ek_list_row_detail(ek_list_row_at(list, 0)), "<b>3</b>");

	const ek_rect changed = compare_pictures(plain, take_picture(window)).box;
	assert_in_range((int)changed.x, 16, 20);
	assert_in_range((int)(changed.x + changed.width), 380, 384);
	model.decorate = NULL;
	ek_list_reload(list);
	assert_int_equal(compare_pictures(plain, take_picture(window)).pixels, 0);
}

static void add_button(ek_list_row *row)
{
	if (ek_list_row_accessory(row))
		return;

	ek_button *button = ek_button_create(NULL, "Buy");
	ek_view_set_preferred_size(button, (ek_size){ 80, 32 });
	record_events(button,
		      EK_CONTROL_TOUCH_DOWN | EK_CONTROL_TOUCH_CANCEL | EK_CONTROL_PRIMARY_ACTION);
	ek_list_row_set_accessory(row, button);
}

static void add_list_of(void (*decorate)(ek_list_row *row))
{
	add_list(1000);
	model.decorate = decorate;
	ek_list_reload(list);
	next_frame();
}

TEST(a_button_in_a_row_takes_a_tap_and_yields_to_a_scroll)
{
	add_list_of(add_button);
	assert_rect(ek_view_frame(ek_list_row_accessory(ek_list_row_at(list, 2))), 304, 4, 80, 32);
	tap(340, 100);
	expect_calls("down, primary");
	pass_time(1);

	finger_down(0, 340, 300);
	drag_finger((ek_point){ 340, 300 }, 0, -130);
	finger_up(0);
	expect_no_calls();
	assert_near(scroll_offset(), 120);

	finger_down(0, 340, 300);
	pass_time(0.2);
	drag_finger((ek_point){ 340, 300 }, 0, -130);
	finger_up(0);
	expect_calls("down, cancel");
	assert_near(scroll_offset(), 240);
}

static void add_slider(ek_list_row *row)
{
	if (ek_list_row_accessory(row))
		return;
	ek_list_row_set_accessory(row, ek_new(ek_slider, NULL));
	ek_view_set_preferred_size(ek_list_row_accessory(row), (ek_size){ 200, 32 });
	ek_slider_set_value((ek_slider *)ek_list_row_accessory(row), 0.5);
}

TEST(a_slider_in_a_row_takes_a_sideways_drag_and_the_list_an_upright_one)
{
	const ek_point knob = { 284, 300 };

	add_list_of(add_slider);

	ek_list_row *row = ek_list_row_at(list, 7);
	ek_slider *slider = ek_cast(ek_slider, ek_list_row_accessory(row));
	finger_down(0, knob.x, knob.y);
	drag_finger(knob, 0, -130);
	finger_up(0);
	assert_near(scroll_offset(), 120);
	assert_near(ek_slider_value(slider), 0.5);

	scroll_to(0);
	finger_down(0, knob.x, knob.y);
	drag_finger(knob, -130, 20);
	finger_up(0);
	assert_near(ek_slider_value(slider), 0);
	assert_near(scroll_offset(), 0);
	assert_near(ek_view_frame(row).x, 0);
}

TEST(a_row_is_not_reused_while_a_control_in_it_is_held)
{
	add_list_of(add_button);

	ek_list_row *row = ek_list_row_at(list, 2);
	ek_view *button = ek_list_row_accessory(row);
	finger_down(0, 340, 100);
	scroll_to(4000);
	pass_time(0.2);
	expect_calls("down");
	assert_int_equal(ek_list_index_of(list, button), 2);
	assert_string_equal(ek_list_row_title(row), "2");
	finger_up(0);
	assert_null(ek_list_row_at(list, 2));
}

TEST(a_button_whose_row_is_deleted_under_the_finger_is_cancelled)
{
	add_list_of(add_button);
	mouse_move(340, 100);
	mouse_down(EK_BUTTON_PRIMARY);
	ek_list_delete_rows(list, 2, 1, false);
	next_frame();
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("down, cancel");
}

TEST(a_tap_whose_end_is_held_back_does_not_act_on_a_reused_row)
{
	add_list_of(add_button);
	ek_tap_set_taps(ek_tap_create(content), 2);
	click(340, 100);
	scroll_to(4000);
	pass_time(1);
	expect_calls("down, cancel");
}

TEST(a_drag_goes_on_when_the_row_that_it_began_in_is_deleted)
{
	add_list(100);
	finger_down(0, 100, 300);
	finger_move(0, 100, 250);
	ek_list_delete_rows(list, 7, 1, false);
	next_frame();
	finger_move(0, 100, 200);
	assert_near(scroll_offset(), 90);
	cancel_fingers();
}

TEST(a_row_is_not_reused_while_it_holds_the_first_responder)
{
	add_list(1000);

	ek_text_field *field = ek_text_field_create(NULL);
	ek_list_row_set_accessory(ek_list_row_at(list, 2), field);
	assert_true(ek_responder_become_first(field));
	scroll_to(4000);
	assert_true(ek_responder_is_first(field));
	assert_int_equal(ek_list_index_of(list, field), 2);
	ek_responder_resign_first(field);
	scroll_to(8000);
	assert_int_not_equal(ek_list_index_of(list, field), 2);
}

TEST(a_list_takes_the_first_responder_when_touched_or_scrolled_by_a_finger)
{
	add_list(100);
	click(100, 100);
	forget_calls();
	assert_true(ek_responder_is_first(list));
	ek_responder_resign_first(list);
	finger_down(0, 100, 300);
	drag_finger((ek_point){ 100, 300 }, 0, -130);
	finger_up(0);
	assert_true(ek_responder_is_first(list));
}

TEST(a_row_that_the_app_destroys_is_replaced)
{
	add_list(100);
	ek_destroy(ek_list_row_at(list, 3));
	assert_string_equal(title_at(middle_of(3)), "3");
	assert_int_equal(ek_list_index_of(list, content), EK_NO_INDEX);
}
