/* The focus ring, as painted. */
#include "controls/stock.h"
#include "stops.h"

/* Where the window differs from how it looked with no ring. */
static ek_rect ring_box(const struct picture *plain)
{
	return compare_pictures(plain, take_picture(window)).box;
}

static size_t changed_pixels(const struct picture *plain)
{
	return compare_pictures(plain, take_picture(window)).pixels;
}

TEST(the_ring_shows_from_a_key_until_a_touch_and_leaves_no_trace)
{
	ek_view *a = add_stop(content, "a", 20, 20);
	ek_view *b = add_stop(content, "b", 100, 100);
	const struct picture *plain = take_picture(window);

	ek_view_focus(a);
	assert_int_equal(changed_pixels(plain), 0);
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 97, 97, 46, 46);
	assert_true(ek_view_shows_focus(b));
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 17, 17, 46, 46);
	tap(300, 300);
	assert_int_equal(changed_pixels(plain), 0);
	assert_focus(a);
	assert_false(ek_view_shows_focus(a));
	pass_time(0.1);
	assert_true(ek_headless_is_idle(app));
}

TEST(the_ring_follows_its_view_and_goes_with_it)
{
	ek_view *view = add_stop(content, "a", 20, 20);
	const struct picture *plain = take_picture(window);

	press_key(EK_KEY_TAB);
	next_frame();
	ek_view_set_frame(view, (ek_rect){ 200, 200, 60, 40 });
	assert_rect(ring_box(plain), 197, 197, 66, 46);
	ek_destroy(view);
	assert_int_equal(changed_pixels(plain), 0);
}

TEST(the_ring_scrolls_with_its_view_and_is_clipped_with_it)
{
	ek_scroll_view *scroller = add_tall_scroller(1000);

	ek_view_set_background(scroller, EK_COLOR_SURFACE);
	add_stop(EK_VIEW(scroller), "a", 20, 220);

	const struct picture *plain = take_picture(window);
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 17, 149, 46, 46);
	ek_scroll_view_set_offset(scroller, (ek_point){ 0, 150 }, false);
	assert_rect(ring_box(plain), 17, 67, 46, 46);
	ek_scroll_view_set_offset(scroller, (ek_point){ 0, 40 }, false);
	assert_rect(ring_box(plain), 17, 177, 46, 23);
	ek_scroll_view_set_offset(scroller, (ek_point){ 0, 0 }, false);
	assert_int_equal(changed_pixels(plain), 0);
}

TEST(the_ring_of_a_scroll_view_stays_in_place_as_it_scrolls)
{
	ek_view_set_background(add_tall_scroller(1000), EK_COLOR_SURFACE);
	press_key(EK_KEY_TAB);

	const struct picture *ringed = take_picture(window);
	press_key(EK_KEY_DOWN);
	pass_time(1);
	assert_int_equal(changed_pixels(ringed), 0);
	tap(300, 300);
	assert_rect(ring_box(ringed), 1, 1, 398, 198);
}

TEST(the_ring_hugs_the_track_of_a_switch_the_box_of_a_checkbox_and_the_knob_of_a_slider)
{
	add_switch(content);
	ek_view_set_frame(ek_checkbox_create(content, "Check"), (ek_rect){ 100, 200, 200, 44 });
	ek_slider_set_value(add_slider(content, "s", 300), 50);

	const struct picture *plain = take_picture(window);
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 97, 105, 54, 34);
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 97, 209, 26, 26);
	press_key(EK_KEY_TAB);
	assert_rect(ring_box(plain), 135, 307, 30, 30);
	press_key(EK_KEY_PAGE_UP);
	next_frame();
	press_key(EK_KEY_PAGE_DOWN);
	expect_calls("s 70, s 50");
	assert_rect(ring_box(plain), 135, 307, 30, 30);
}
