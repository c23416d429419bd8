/* Scroll views and the focus. */
#include "stops.h"

static double resting_offset(ek_scroll_view *scroller)
{
	pass_time(1);
	return ek_scroll_view_offset(scroller).y;
}

TEST(a_scroll_view_is_a_stop_only_if_it_scrolls_and_holds_no_other)
{
	ek_scroll_view *scroller = add_tall_scroller(200);

	add_stop(content, "after", 0, 300);
	tab(2);
	expect_calls("after, after");
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 1000 });
	tab(2);
	expect_calls("scroller, after");

	ek_view *inner = add_stop(ek_view_create(scroller), "inner", 0, 0);
	tab(2);
	expect_calls("inner, after");
	ek_view_set_hidden(inner, true);
	tab(1);
	expect_calls("scroller");
}

TEST(arrows_scroll_a_focused_scroll_view_and_lead_out_at_its_end)
{
	ek_scroll_view *scroller = add_tall_scroller(260);

	add_stop(content, "after", 0, 300);
	tab(1);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 3);
	expect_calls("scroller, scroller, scroller, after");
	assert_near(resting_offset(scroller), 60);
}

TEST(paging_scrolls_around_a_focused_subview_and_leaves_the_focus)
{
	ek_scroll_view *scroller = add_tall_scroller(1000);
	ek_view *inner = add_stop(EK_VIEW(scroller), "inner", 0, 0);

	ek_view_focus(inner);
	press_key(EK_KEY_PAGE_DOWN);
	assert_near(resting_offset(scroller), 152);
	press_key(EK_KEY_END);
	assert_near(resting_offset(scroller), 800);
	assert_focus(inner);
}

TEST(arrows_visit_all_of_a_scroll_views_stops_before_one_outside_and_reveal_them)
{
	ek_scroll_view *scroller = add_tall_scroller(1000);

	ek_view_focus(add_stop(EK_VIEW(scroller), "top", 0, 0));
	add_stop(EK_VIEW(scroller), "far", 0, 600);
	add_stop(content, "after", 0, 210);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	expect_calls("far");
	assert_near(resting_offset(scroller), 640 + 8 - 200);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	travel(EK_MOD_NONE, EK_KEY_UP, 2);
	expect_calls("after, far, top");
	assert_near(resting_offset(scroller), 0);
}

TEST(an_arrow_from_outside_does_not_reach_what_is_scrolled_away)
{
	add_stop(EK_VIEW(add_tall_scroller(1000)), "far", 0, 600);
	ek_view_focus(add_stop(content, "after", 0, 210));
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	expect_calls("after");
}

TEST(the_focus_is_revealed_through_nested_scroll_views)
{
	ek_scroll_view *outer = add_tall_scroller(1000);
	ek_scroll_view *inner = ek_scroll_view_create(outer);

	ek_view_set_frame(inner, (ek_rect){ 0, 500, 400, 100 });
	ek_scroll_view_set_content_size(inner, (ek_size){ 400, 1000 });
	ek_view_focus(add_stop(EK_VIEW(inner), "deep", 0, 700));
	assert_near(resting_offset(inner), 648);
	assert_near(resting_offset(outer), 400);
}

TEST(a_pager_reveals_a_whole_page)
{
	ek_scroll_view *scroller = add_tall_scroller(1000);

	ek_scroll_view_set_paging(scroller, true);
	ek_view_focus(add_stop(EK_VIEW(scroller), "third", 0, 400));
	assert_near(resting_offset(scroller), 400);
}

TEST(a_touch_on_a_list_that_partly_shows_does_not_scroll_what_holds_it)
{
	ek_scroll_view *scroller = add_tall_scroller(1000);
	ek_list *list = ek_list_create(scroller);

	ek_view_set_frame(list, (ek_rect){ 0, 150, 400, 150 });
	next_frame();
	tap(100, 170);
	assert_focus(list);
	assert_near(resting_offset(scroller), 0);
	ek_responder_resign_first(list);
	click(100, 170);
	assert_focus(list);
	assert_near(resting_offset(scroller), 0);
}
