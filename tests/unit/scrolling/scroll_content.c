/* What the program asks of a scroll view, and zooming. */
#include "stage.h"

static ek_scroll_view *scroller;
static ek_view *picture;

TEST(an_offset_goes_as_near_as_the_content_allows)
{
	scroller = add_scroller(content, 1000, 2000);
	jump_to(scroller, -50, 9000);
	assert_point(ek_scroll_view_offset(scroller), 0, 1600);
	ek_scroll_view_set_offset(scroller, (ek_point){ 600, 0 }, true);
	pass_time(0.1);
	assert_between(offset_y(scroller), 100, 1500);
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 600, 0);
}

TEST(scrolling_to_a_rectangle_moves_as_little_as_it_takes)
{
	scroller = add_scroller(content, 1000, 2000);
	ek_scroll_view_scroll_to(scroller, (ek_rect){ 500, 900, 50, 50 }, false);
	assert_point(ek_scroll_view_offset(scroller), 150, 550);
	ek_scroll_view_scroll_to(scroller, (ek_rect){ 200, 600, 50, 50 }, false);
	assert_point(ek_scroll_view_offset(scroller), 150, 550);
	ek_scroll_view_scroll_to(scroller, (ek_rect){ 100, 1000, 50, 900 }, true);
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 100, 1000);
}

TEST(a_new_scroll_view_can_be_scrolled_before_its_first_layout)
{
	scroller = ek_scroll_view_create(content);
	ek_view *page = ek_view_create(scroller);
	ek_view_set_preferred_size(page, (ek_size){ -1, 2000 });
	ek_scroll_view_set_content(scroller, page, EK_VERTICAL);
	ek_scroll_view_scroll_to(scroller, (ek_rect){ 0, 900, 400, 50 }, false);
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 0, 550);
}

TEST(the_content_size_follows_the_content_view_while_that_is_a_subview)
{
	scroller = add_scroller(content, 0, 0);
	ek_view *page = ek_view_create(scroller);
	ek_view_set_preferred_size(page, (ek_size){ -1, 2000 });
	ek_scroll_view_set_content(scroller, page, EK_VERTICAL);
	jump_to(scroller, 0, 1500);
	ek_view_set_preferred_size(page, (ek_size){ -1, 700 });
	next_frame();
	assert_rect(ek_view_frame(page), 0, 0, 400, 700);
	assert_near(offset_y(scroller), 300);

	ek_view_add_subview(content, page);
	ek_view_set_frame(page, (ek_rect){ 1, 2, 3, 4 });
	jump_to(scroller, 0, 0);
	next_frame();
	assert_rect(ek_view_frame(page), 1, 2, 3, 4);
}

TEST(bad_values_are_client_bugs_and_change_nothing)
{
	scroller = add_scroller(content, 400, 2000);
	jump_to(scroller, 0, 100);
	jump_to(scroller, 0, NAN);
	expect_client_bug("ek_scroll_view_set_offset");
	ek_scroll_view_set_content_size(scroller, (ek_size){ 10, -1 });
	expect_client_bug("ek_scroll_view_set_content_size");
	ek_scroll_view_scroll_to(scroller, (ek_rect){ 0, INFINITY, 1, 1 }, false);
	expect_client_bug("ek_scroll_view_scroll_to");
	ek_scroll_view_set_content(scroller, content, EK_VERTICAL);
	expect_client_bug("ek_scroll_view_set_content");
	ek_scroll_view_set_zoom_view(scroller, ek_view_create(scroller), 2, 1);
	expect_client_bug("ek_scroll_view_set_zoom_view");
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 0, 100);
}

static void add_picture(void)
{
	scroller = add_scroller(content, 0, 0);
	picture = add_view(scroller, "picture", 0, 0, 400, 400);
	ek_scroll_view_set_zoom_view(scroller, picture, 1, 4);
	next_frame();
}

static ek_point picture_at(double x, double y)
{
	return ek_view_convert_point(NULL, picture, (ek_point){ x, y });
}

static void spread_about(double x, double y, double reach)
{
	queue_finger_move(0, x - reach, y);
	queue_finger_move(1, x + reach, y);
	touch_frame();
}

TEST(a_pinch_zooms_about_the_fingers_and_within_the_limits)
{
	add_picture();
	spy(picture)->records = 0;
	finger_down(0, 130, 100);
	finger_down(1, 170, 100);
	spread_about(150, 100, 30);
	spread_about(150, 100, 40);
	assert_near(ek_scroll_view_zoom(scroller), 2);
	assert_point(picture_at(150, 100), 150, 100);
	assert_near(ek_scroll_view_content_size(scroller).height, 800);
	spread_about(150, 100, 140);
	finger_up(1);
	rest_and_lift();
	come_to_rest();
	assert_near(ek_scroll_view_zoom(scroller), 4);
	assert_point(picture_at(150, 100), 150, 100);
}

TEST(two_fingers_that_zoom_also_pan)
{
	add_picture();
	spy(picture)->records = 0;
	finger_down(0, 180, 200);
	finger_down(1, 220, 200);
	spread_about(200, 200, 40);
	spread_about(200, 190, 40);
	spread_about(200, 150, 40);
	assert_point(ek_scroll_view_offset(scroller), 200, 240);
	cancel_fingers();
	come_to_rest();
}

TEST(a_touchpad_zooms_about_the_pointer)
{
	add_picture();
	spy(picture)->records = 0;
	mouse_move(300, 100);
	touchpad_pinch(EK_PHASE_BEGAN, 1, 0);
	touchpad_pinch(EK_PHASE_MOVED, 1.5, 0);
	touchpad_pinch(EK_PHASE_MOVED, 3, 0);
	touchpad_pinch(EK_PHASE_ENDED, 3, 0);
	come_to_rest();
	assert_near(ek_scroll_view_zoom(scroller), 3);
	assert_point(picture_at(300, 100), 300, 100);
}

TEST(a_content_view_can_be_the_zoom_view)
{
	add_picture();
	ek_scroll_view_set_content(scroller, picture, EK_VERTICAL);
	ek_scroll_view_set_zoom(scroller, 2);
	assert_point(ek_scroll_view_offset(scroller), 200, 200);
	jump_to(scroller, 400, 300);
	come_to_rest();
	assert_point(ek_scroll_view_offset(scroller), 400, 300);
}

TEST(the_end_of_zooming_gives_the_content_its_size_back)
{
	add_picture();
	ek_scroll_view_set_zoom(scroller, 2);
	ek_scroll_view_set_zoom_view(scroller, NULL, 0, 0);
	come_to_rest();
	assert_near(ek_scroll_view_content_size(scroller).width, 400);
	assert_point(picture_at(10, 20), 10, 20);
}
