/* Going back by a swipe from the edge. */
#include "page.h"

static void pull_to(double x, double seconds)
{
	drag_finger((ek_point){ 10, 200 }, (ek_point){ x, 200 }, seconds);
}

TEST(the_page_follows_the_finger_and_goes_if_let_go_past_halfway)
{
	ek_navigation *navigation = show_navigation(2);

	pull_to(260, 0.5);
	expect_calls("a appear");
	assert_near(place_of(ek_navigation_top(navigation)).x, 250);
	let_go();
	assert_near(place_of(ek_navigation_top(navigation)).x, -150);
	finish_sliding();
	expect_calls("b disappear, b gone");
}

TEST(an_abandoned_swipe_leaves_the_first_responder_alone)
{
	ek_navigation *navigation = show_navigation(2);

	make_first(field_of(ek_navigation_top(navigation)));
	pull_to(110, 0.5);
	let_go();
	finish_sliding();
	expect_calls("a appear, a disappear");
	assert_near(place_of(ek_navigation_top(navigation)).x, 0);
}

TEST(a_short_flick_goes_back_and_a_cancelled_swipe_does_not)
{
	show_navigation(2);
	pull_to(390, 0.5);
	cancel_fingers();
	finish_sliding();
	expect_calls("a appear, a disappear");
	pull_to(90, 0.05);
	finger_up(0);
	finish_sliding();
	expect_calls("a appear, b disappear, b gone");
}

TEST(the_swipe_beats_a_slider)
{
	ek_slider *slider =
		ek_slider_create(ek_controller_view(ek_navigation_top(show_navigation(2))));

	ek_view_set_frame(slider, (ek_rect){ 0, 200 - BAR - 22, 400, 44 });
	pull_to(260, 0.5);
	expect_calls("a appear");
	assert_near(ek_slider_value(slider), 0);
}

TEST(the_swipe_beats_a_scroll_view_but_lets_it_scroll_down)
{
	ek_scroll_view *scroller =
		ek_scroll_view_create(ek_controller_view(ek_navigation_top(show_navigation(2))));

	ek_view_set_fills_parent(scroller, true);
	ek_scroll_view_set_content_size(scroller, (ek_size){ 2000, 2000 });
	ek_view_set_bounds_origin(scroller, (ek_point){ 500, 0 });
	drag_finger((ek_point){ 10, 300 }, (ek_point){ 10, 100 }, 0.5);
	let_go();
	expect_no_calls();
	assert_true(ek_view_bounds(scroller).y > 150);
	pull_to(260, 0.5);
	expect_calls("a appear");
	assert_near(ek_view_bounds(scroller).x, 500);
}

TEST(a_push_under_the_finger_ends_the_swipe)
{
	ek_navigation *navigation = show_navigation(2);

	pull_to(300, 0.5);
	ek_navigation_push(navigation, make_page("c"), true);
	finger_move(0, 390, 200);
	let_go();
	finish_sliding();
	expect_calls("a appear, a disappear, c load, c appear, b disappear");
	assert_near(place_of(ek_navigation_top(navigation)).x, 0);
}

TEST(destroying_the_page_that_is_pulled_in_ends_the_swipe)
{
	ek_navigation *navigation = show_navigation(3);

	pull_to(300, 0.5);
	ek_destroy(EK_OBJECT(ek_navigation_page_at(navigation, 1)));
	let_go();
	finish_sliding();
	expect_calls("b appear, b disappear, b gone");
	assert_near(place_of(ek_navigation_top(navigation)).x, 0);
}
