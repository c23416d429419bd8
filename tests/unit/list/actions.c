/* Swiping a row to show its actions. */
#include "model.h"

enum { OPEN = -88 }; /* one button of 72 px and its margins */

static double row_x(size_t index)
{
	return ek_view_frame(ek_list_row_at(list, index)).x;
}

static void open_row(size_t index)
{
	swipe_row(index, -120);
	assert_near(row_x(index), OPEN);
}

TEST(a_row_follows_the_finger_and_opens_past_half_way)
{
	add_list(100);
	finger_down(0, 200, 100);
	finger_move(0, 170, 100);
	assert_near(row_x(2), -30);
	pass_time(0.2);
	finger_up(0);
	pass_time(1);
	assert_near(row_x(2), 0);
	assert_null(model.button.object);
	open_row(2);
	assert_pixel(window, 325, 100, EK_COLOR_CONTROL);
	assert_true(ek_headless_is_idle(app));
	swipe_row(2, 120);
	assert_near(row_x(2), 0);
}

TEST(the_mouse_and_the_touchpad_open_a_row_too)
{
	add_list(100);
	mouse_move(200, 100);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(140, 100);
	mouse_up(EK_BUTTON_PRIMARY);
	pass_time(1);
	assert_near(row_x(2), OPEN);

	mouse_move(200, middle_of(5));
	touchpad_scroll(30, 0);
	touchpad_scroll(30, 0);
	touchpad_lift();
	pass_time(1);
	assert_near(row_x(5), OPEN);
	assert_near(row_x(2), 0);
}

TEST(a_row_without_actions_or_a_swipe_to_the_right_moves_nothing)
{
	add_list(100);
	swipe_row(9, -250);
	swipe_row(2, 250);
	assert_near(row_x(9), 0);
	assert_near(row_x(2), 0);
}

TEST(one_row_is_open_at_a_time)
{
	add_list(100);
	open_row(2);
	open_row(4);
	assert_near(row_x(2), 0);
}

TEST(a_touch_elsewhere_or_a_scroll_closes_the_row_and_selects_nothing)
{
	const ek_point places[] = { { 100, 100 }, { 100, 220 }, { 100, 380 } };

	add_list(100);
	ek_view_set_frame(list, (ek_rect){ 0, 0, 400, 320 });
	for (size_t i = 0; i < COUNT(places); i++) {
		open_row(2);
		tap(places[i].x, places[i].y);
		pass_time(1);
		assert_near(row_x(2), 0);
	}
	open_row(2);
	mouse_move(100, 100);
	wheel(0, 15);
	pass_time(1);
	assert_near(row_x(2), 0);
}

static void delete_row(ek_object *self, ek_object *sender)
{
	const size_t index = ek_list_index_of(list, ek_cast(ek_view, sender));

	note("delete %zu", index);
	model.count--;
	ek_list_delete_rows(list, index, 1, true);
}

EK_DECLARE_CLASS(deleter);
EK_DEFINE_STATELESS_CLASS(deleter, ek_controller, EK_ACTION(&save_action, delete_row));

TEST(a_delete_buttons_nil_target_action_reaches_the_controller)
{
	content = ek_controller_view(ek_new(deleter, window));
	add_list(100);
	open_row(2);
	model.count++;
	ek_list_insert_rows(list, 0, 1, false);
	tap(350, middle_of(3));
	expect_calls("delete 3");
	pass_time(1);
	assert_string_equal(title_at(middle_of(3)), "3");
	assert_near(row_x(3), 0);
	assert_null(model.button.object);
	assert_true(ek_headless_is_idle(app));
}

TEST(an_action_closes_its_row_and_is_sent_once)
{
	ek_controller *root = add_controller(window, "root");

	content = ek_controller_view(root);
	spy(root)->performs = true;
	add_list(100);
	open_row(2);
	click(350, 100);
	expect_calls("root save");
	click(350, 100);
	expect_calls("root-view began, root began, root-view ended, root ended");
	pass_time(1);
	assert_near(row_x(2), 0);
}

TEST(a_row_may_be_deleted_or_the_list_reloaded_or_destroyed_during_a_swipe)
{
	add_list(100);
	for (int change = 0; change < 3; change++) {
		finger_down(0, 200, 100);
		finger_move(0, 150, 100);
		assert_near(row_x(2), -50);
		if (change == 0)
			ek_list_delete_rows(list, 2, 1, true);
		else if (change == 1)
			ek_list_reload(list);
		else
			ek_destroy(list);
		finger_move(0, 100, 100);
		finger_up(0);
		pass_time(1);
		assert_null(model.button.object);
	}
	tap(100, 100);
	expect_no_calls();
}
