/* How the content moves: momentum, the rubber band, pages, the wheel and the touchpad. */
#include "stage.h"

TEST(a_fling_of_1000_px_a_second_travels_494_5_px_in_2_3_s)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);

	fling(100, 300, 0, -100);
	assert_near(offset_y(scroller), 90);
	pass_time(2.28);
	assert_true(ek_scroll_view_is_scrolling(scroller));
	pass_time(0.04);
	assert_false(ek_scroll_view_is_scrolling(scroller));
	assert_between(offset_y(scroller) - 90, 494.45, 494.55);
	next_frame();
	assert_true(ek_headless_is_idle(app));
}

TEST(both_axes_follow_one_finger)
{
	ek_scroll_view *scroller = add_scroller(content, 5000, 5000);

	fling(300, 300, -60, -80);
	assert_point(ek_scroll_view_offset(scroller), 54, 72);
	come_to_rest();
	assert_between(offset_x(scroller) - 54, 294.6, 294.8);
	assert_between(offset_y(scroller) - 72, 394.5, 394.7);
}

TEST(a_finger_that_rested_or_was_cancelled_leaves_no_momentum)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);

	stroke(100, 300, 0, -100);
	rest_and_lift();
	stroke(100, 300, 0, -100);
	cancel_fingers();
	come_to_rest();
	assert_near(offset_y(scroller), 180);
}

TEST(a_pull_of_100_in_500_shows_as_49_55_and_springs_back)
{
	configure(window, 400, 500, 0);
	ek_scroll_view *scroller = add_scroller(content, 400, 1000);

	stroke(100, 100, 0, 110);
	assert_between(offset_y(scroller), -49.555, -49.545);
	rest_and_lift();
	pass_time(0.1);
	assert_between(offset_y(scroller), -45, -5);
	come_to_rest();
	assert_near(offset_y(scroller), 0);

	jump_to(scroller, 0, 500);
	stroke(100, 300, 0, -110);
	assert_between(offset_y(scroller), 549.545, 549.555);
	rest_and_lift();
	come_to_rest();
	assert_near(offset_y(scroller), 500);
}

TEST(a_spring_that_is_caught_waits_for_the_finger)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 1000);

	fling(100, 100, 0, 200);
	pass_time(0.05);
	finger_down(0, 100, 100);
	const double caught = offset_y(scroller);
	assert_between(caught, -90, -20);
	ek_view_set_needs_layout(scroller);
	pass_time(1);
	assert_near(offset_y(scroller), caught);
	finger_up(0);
	come_to_rest();
	assert_near(offset_y(scroller), 0);
}

static void keep_greatest(ek_scroll_view *scroller, void *data)
{
	double *greatest = data;

	*greatest = fmax(*greatest, offset_y(scroller));
}

TEST(momentum_bounces_at_the_end_unless_that_is_off)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 800);
	static double greatest;

	ek_scroll_view_set_scroll_callback(scroller, keep_greatest, &greatest);
	fling(100, 390, 0, -380);
	come_to_rest();
	assert_between(greatest, 420, 500);
	assert_near(offset_y(scroller), 400);

	ek_scroll_view_set_bounces(scroller, false);
	jump_to(scroller, 0, 0);
	greatest = 0;
	fling(100, 390, 0, -380);
	come_to_rest();
	assert_near(greatest, 400);
}

static ek_scroll_view *add_pager(double width)
{
	ek_scroll_view *pager = add_scroller(content, width, 400);

	ek_scroll_view_set_paging(pager, true);
	return pager;
}

TEST(a_pager_rests_on_the_nearest_page_or_after_a_flick_on_the_next)
{
	ek_scroll_view *pager = add_pager(1600);

	stroke(350, 100, -200, 0);
	rest_and_lift();
	come_to_rest();
	assert_near(offset_x(pager), 0);
	stroke(350, 100, -220, 0);
	rest_and_lift();
	come_to_rest();
	assert_near(offset_x(pager), 400);
	fling(350, 100, -340, 0);
	come_to_rest();
	assert_near(offset_x(pager), 800);
	fling(100, 100, 40, 0);
	come_to_rest();
	assert_near(offset_x(pager), 400);
}

TEST(a_short_last_page_is_a_place_to_rest)
{
	ek_scroll_view *pager = add_pager(900);

	jump_to(pager, 500, 0);
	tap(100, 100);
	come_to_rest();
	assert_near(offset_x(pager), 500);
	mouse_move(100, 100);
	wheel(-48, 0);
	come_to_rest();
	assert_near(offset_x(pager), 400);
}

TEST(a_click_of_the_wheel_turns_one_page_however_fine_its_steps)
{
	ek_scroll_view *pager = add_pager(4000);

	mouse_move(100, 100);
	wheel(48, 0);
	wheel(-48, 0);
	come_to_rest();
	assert_near(offset_x(pager), 0);
	for (int step = 0; step < 16; step++)
		wheel(6, 0);
	come_to_rest();
	assert_near(offset_x(pager), 800);
}

TEST(a_pager_that_is_resized_stays_on_the_page_that_it_was_heading_for)
{
	ek_scroll_view *pager = add_pager(1600);

	fling(350, 100, -40, 0);
	configure(window, 300, 400, 0);
	come_to_rest();
	assert_near(offset_x(pager), 300);
}

TEST(the_wheel_has_no_momentum_and_does_not_stretch)
{
	ek_scroll_view *scroller = add_scroller(content, 1000, 500);

	mouse_move(100, 100);
	wheel(0, 48);
	assert_false(ek_scroll_view_is_scrolling(scroller));
	assert_point(ek_scroll_view_offset(scroller), 0, 48);
	wheel(0, 96);
	assert_point(ek_scroll_view_offset(scroller), 0, 100);
	keyboard_enter(window);
	hold_modifiers(EK_MOD_SHIFT);
	wheel(0, 48);
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 48, 100);
}

static void fling_touchpad(void)
{
	mouse_move(100, 100);
	for (int step = 0; step < 10; step++) {
		pass_time(0.01);
		touchpad_scroll(0, 10);
	}
	touchpad_lift();
}

TEST(the_touchpad_has_momentum)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);

	fling_touchpad();
	assert_near(offset_y(scroller), 100);
	come_to_rest();
	assert_between(offset_y(scroller), 594.45, 594.55);
}

TEST(the_wheel_stops_the_momentum)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);

	fling_touchpad();
	wheel(0, 48);
	come_to_rest();
	assert_near(offset_y(scroller), 148);
}

static void return_to_top_at_the_end(ek_scroll_view *scroller, void *data)
{
	if (offset_y(scroller) >= 200)
		jump_to(scroller, 0, 0);
}

TEST(an_offset_set_from_the_callback_ends_the_momentum)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 600);

	ek_scroll_view_set_scroll_callback(scroller, return_to_top_at_the_end, NULL);
	fling(100, 300, 0, -100);
	come_to_rest();
	assert_near(offset_y(scroller), 0);
}

static void destroy_scroller(ek_scroll_view *scroller, void *data)
{
	note("destroyed");
	ek_destroy(scroller);
}

static void start_nothing(ek_scroll_view *scroller)
{
}

static void start_coasting(ek_scroll_view *scroller)
{
	fling(300, 300, -100, -100);
}

static void start_springing(ek_scroll_view *scroller)
{
	fling(100, 100, 100, 100);
}

static void start_gliding(ek_scroll_view *scroller)
{
	ek_scroll_view_set_offset(scroller, (ek_point){ 900, 900 }, true);
}

static void (*const motions[])(ek_scroll_view *scroller) = { start_nothing, start_coasting,
							     start_springing, start_gliding };

TEST(the_callback_may_destroy_the_scroll_view_in_any_motion)
{
	for (size_t i = 0; i < COUNT(motions); i++) {
		ek_scroll_view *scroller = add_scroller(content, 5000, 5000);

		motions[i](scroller);
		ek_scroll_view_set_scroll_callback(scroller, destroy_scroller, NULL);
		pass_time(0.05);
		fling(300, 300, -100, -100);
		come_to_rest();
		expect_calls("destroyed");
	}
}

TEST(a_scroll_view_that_leaves_its_window_comes_to_rest_within_its_content)
{
	static const double ends[] = { 0, 200, 0, 200 };

	for (size_t i = 0; i < COUNT(motions); i++) {
		ek_scroll_view *scroller = add_scroller(content, 600, 600);

		motions[i](scroller);
		ek_view_detach(scroller);
		come_to_rest();
		assert_point(ek_scroll_view_offset(scroller), ends[i], ends[i]);
		ek_destroy(scroller);
	}
}

TEST(a_scroll_view_that_is_destroyed_in_any_motion_leaves_nothing_running)
{
	for (size_t i = 0; i < COUNT(motions); i++) {
		ek_scroll_view *scroller = add_scroller(content, 5000, 5000);

		motions[i](scroller);
		pass_time(0.05);
		ek_destroy(scroller);
		pass_time(0.05);
		assert_true(ek_headless_is_idle(app));
	}
}

TEST(content_that_shrinks_ends_a_glide_at_its_new_end)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);
	static double greatest;

	ek_scroll_view_set_scroll_callback(scroller, keep_greatest, &greatest);
	start_gliding(scroller);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 700 });
	come_to_rest();
	assert_near(greatest, 300);
	assert_near(offset_y(scroller), 300);
}

TEST(content_that_shrinks_under_a_finger_or_a_fling_stays_in_sight)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 5000);

	jump_to(scroller, 0, 3000);
	stroke(100, 300, 0, -100);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 2000 });
	next_frame();
	assert_near(offset_y(scroller), 1600);
	finger_move(0, 100, 220);
	assert_near(offset_y(scroller), 1580);
	rest_and_lift();

	fling(100, 100, 0, 100);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 300 });
	next_frame();
	assert_near(offset_y(scroller), 0);
	assert_false(ek_scroll_view_is_scrolling(scroller));
}

TEST(a_view_that_grows_in_mid_fling_ends_at_its_new_limit)
{
	ek_scroll_view *scroller = add_scroller(content, 400, 1000);

	fling(100, 300, 0, -100);
	pass_time(0.5);
	configure(window, 400, 900, 0);
	come_to_rest();
	assert_near(offset_y(scroller), 100);
}
