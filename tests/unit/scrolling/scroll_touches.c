/* Who gets a touch in a scroll view: the content, the scroll view, or one around it. */
#include "stage.h"

static ek_scroll_view *scroller, *pager;

static void note_scroll(ek_scroll_view *view, void *data)
{
	note("scroll %g", offset_y(view));
}

static void add_rows(void)
{
	scroller = add_scroller(content, 400, 5000);
	add_view(scroller, "row", 0, 0, 400, 5000);
	ek_scroll_view_set_scroll_callback(scroller, note_scroll, NULL);
	next_frame();
}

TEST(a_pan_within_the_delay_hides_the_touch_from_the_content)
{
	add_rows();
	finger_down(0, 100, 300);
	pass_time(0.149);
	finger_move(0, 100, 270);
	finger_move(0, 100, 250);
	rest_and_lift();
	come_to_rest();
	expect_calls("scroll 20, scroll 40");
}

TEST(a_held_touch_begins_after_the_delay_and_a_pan_cancels_it)
{
	add_rows();
	finger_down(0, 100, 300);
	pass_time(0.149);
	expect_no_calls();
	pass_time(0.002);
	expect_calls("row began");
	finger_move(0, 100, 295);
	finger_move(0, 100, 270);
	rest_and_lift();
	expect_calls("row moved, scroll 20, row cancelled");
}

TEST(a_lift_within_the_delay_delivers_the_whole_touch_at_once)
{
	add_rows();
	finger_down(0, 100, 300);
	finger_move(0, 100, 297);
	pass_time(0.05);
	expect_no_calls();
	finger_up(0);
	expect_calls("row began, row moved, row ended");
	assert_true(ek_headless_is_idle(app));
}

TEST(the_delay_can_be_turned_off)
{
	add_rows();
	ek_scroll_view_set_delays_touches(scroller, false);
	finger_down(0, 100, 300);
	expect_calls("row began");
	finger_move(0, 100, 270);
	rest_and_lift();
	expect_calls("scroll 20, row cancelled");
}

TEST(without_cancelling_the_content_keeps_a_touch_that_it_has)
{
	add_rows();
	ek_scroll_view_set_cancels_touches(scroller, false);
	finger_down(0, 100, 300);
	pass_time(0.2);
	finger_move(0, 100, 200);
	finger_up(0);
	expect_calls("row began, row moved, row ended");

	finger_down(0, 100, 300);
	finger_move(0, 100, 270);
	rest_and_lift();
	expect_calls("scroll 20");
}

EK_DECLARE_CLASS(choosy);

static bool choosy_should_delay(ek_scroll_view *self, const ek_touch *touch)
{
	note("delay %s?", ek_object_name(ek_touch_view(touch)));
	return false;
}

static bool choosy_should_cancel(ek_scroll_view *self, ek_view *view)
{
	note("cancel %s?", ek_object_name(view));
	return false;
}

EK_DEFINE_STATELESS_CLASS(choosy, ek_scroll_view,
			  EK_OVERRIDE(scroll_view, .should_delay_touch = choosy_should_delay,
				  .should_cancel_touches = choosy_should_cancel));

TEST(a_subclass_decides_on_the_delay_and_the_cancelling)
{
	scroller = ek_new(choosy, content);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 5000 });
	add_view(scroller, "row", 0, 0, 400, 5000);
	next_frame();
	finger_down(0, 100, 300);
	finger_move(0, 100, 200);
	finger_up(0);
	expect_calls("delay row?, row began, cancel row?, row moved, row ended");
}

TEST(content_that_fits_is_not_delayed)
{
	add_view(add_scroller(content, 400, 400), "row", 0, 0, 400, 400);
	finger_down(0, 100, 300);
	expect_calls("row began");
	finger_move(0, 100, 200);
	finger_up(0);
	expect_calls("row moved, row ended");
}

TEST(a_pan_may_start_on_a_control)
{
	add_rows();
	spy(add_control(scroller, "button", 0, 280, 200, 44))->records = TRACKING;
	finger_down(0, 100, 300);
	pass_time(0.2);
	finger_move(0, 100, 270);
	rest_and_lift();
	expect_calls("button begin-tracking, scroll 20, button cancel-tracking");
}

TEST(a_mouse_drag_is_not_delayed_and_does_not_scroll)
{
	add_rows();
	mouse_move(100, 300);
	mouse_down(EK_BUTTON_PRIMARY);
	expect_calls("row began");
	mouse_move(100, 100);
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("row moved, row ended");
}

TEST(a_touch_stops_the_momentum_and_does_not_reach_the_content)
{
	add_rows();
	fling(100, 300, 0, -100);
	pass_time(0.3);
	forget_calls();
	finger_down(0, 100, 100);
	pass_time(0.3);
	finger_up(0);
	come_to_rest();
	expect_no_calls();
	tap(100, 100);
	expect_calls("row began, row ended");
}

static void add_pager_in_scroller(void)
{
	scroller = add_scroller(content, 400, 2000);
	pager = add_scroller(EK_VIEW(scroller), 1200, 300);
	ek_view_set_frame(pager, (ek_rect){ 0, 0, 400, 300 });
	ek_scroll_view_set_paging(pager, true);
	add_view(pager, "page", 0, 0, 1200, 300);
	next_frame();
}

TEST(a_pager_in_a_scroller_takes_a_sideways_pan_and_keeps_it)
{
	add_pager_in_scroller();
	stroke(350, 200, -250, -20);
	finger_move(0, 100, 20);
	rest_and_lift();
	come_to_rest();
	assert_point(ek_scroll_view_offset(pager), 400, 0);
	assert_point(ek_scroll_view_offset(scroller), 0, 0);
	expect_no_calls();
}

TEST(a_scroller_around_a_pager_takes_an_upward_pan_and_keeps_it)
{
	add_pager_in_scroller();
	stroke(350, 200, 0, -100);
	finger_move(0, 50, 100);
	rest_and_lift();
	come_to_rest();
	assert_point(ek_scroll_view_offset(pager), 0, 0);
	assert_point(ek_scroll_view_offset(scroller), 0, 90);
	expect_no_calls();
}

TEST(a_tap_passes_two_scroll_views)
{
	add_pager_in_scroller();
	tap(100, 100);
	expect_calls("page began, page ended");
}

TEST(an_inner_scroller_at_its_end_leaves_the_pan_and_the_wheel_to_the_outer)
{
	scroller = add_scroller(content, 400, 2000);
	ek_scroll_view *inner = add_scroller(EK_VIEW(scroller), 400, 350);
	ek_view_set_frame(inner, (ek_rect){ 0, 0, 400, 300 });

	stroke(100, 200, 0, -100);
	assert_between(offset_y(inner), 51, 89);
	rest_and_lift();
	come_to_rest();
	assert_near(offset_y(inner), 50);
	assert_near(offset_y(scroller), 0);

	stroke(100, 200, 0, -100);
	rest_and_lift();
	mouse_move(100, 100);
	wheel(0, 48);
	assert_near(offset_y(inner), 50);
	assert_near(offset_y(scroller), 138);
	wheel(0, -48);
	assert_near(offset_y(inner), 2);
	assert_near(offset_y(scroller), 138);
}

/* With 1600 px of content in 400, a thumb of 99 px travels 297. */
TEST(a_mouse_drags_the_bar_over_content_that_came_later)
{
	scroller = add_scroller(content, 400, 1600);
	add_view(scroller, "row", 0, 0, 400, 1600);
	next_frame();
	mouse_move(394, 20);
	mouse_down(EK_BUTTON_PRIMARY);
	mouse_move(300, 119);
	assert_near(offset_y(scroller), 400);
	mouse_move(300, 900);
	assert_near(offset_y(scroller), 1200);
	mouse_up(EK_BUTTON_PRIMARY);
	come_to_rest();
	expect_no_calls();
}

TEST(a_click_on_the_track_brings_the_thumb_there_even_while_it_coasts)
{
	scroller = add_scroller(content, 1600, 400);
	fling(300, 100, -50, 0);
	pass_time(0.05);
	click(200, 394);
	come_to_rest();
	assert_near(offset_x(scroller), 600);
}

TEST(a_finger_passes_through_the_bar)
{
	add_rows();
	tap(394, 10);
	expect_calls("row began, row ended");
}

EK_DECLARE_CLASS(reader);

static bool reader_can_become_first(ek_responder *self)
{
	return true;
}

EK_DEFINE_STATELESS_CLASS(reader, ek_scroll_view,
			  EK_OVERRIDE(responder, .can_become_first = reader_can_become_first));

TEST(keys_scroll_the_first_responder_and_add_up)
{
	static const struct {
		ek_keysym key;
		double offset;
	} twice[] = {
		{ EK_KEY_DOWN, 96 },  { EK_KEY_PAGE_DOWN, 800 }, { EK_KEY_UP, 704 },
		{ EK_KEY_END, 1600 }, { EK_KEY_PAGE_UP, 896 },	 { EK_KEY_RIGHT, 896 },
		{ EK_KEY_HOME, 0 },
	};

	scroller = ek_new(reader, content);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 2000 });
	assert_true(ek_responder_become_first(scroller));
	next_frame();
	for (size_t i = 0; i < COUNT(twice); i++) {
		press_key(twice[i].key);
		press_key(twice[i].key);
		come_to_rest();
		assert_point(ek_scroll_view_offset(scroller), 0, twice[i].offset);
	}
}
