/* Our own frame, and a window's state. */
#include "desktop.h"

TEST(a_frame_goes_around_content_that_keeps_its_size)
{
	configure_framed(window, 0, 0, 0);
	assert_rect(ek_view_bounds(window), 0, 0, 432, 476);
	assert_rect(content_rect(window), SHADOW, CONTENT_TOP, WINDOW_SIDE, WINDOW_SIDE);
	assert_pixel(window, 0, 0, EK_COLOR_CLEAR);

	add_view(content, "a", 0, 0, 10, 10);
	tap(SHADOW, CONTENT_TOP - 1);
	tap(SHADOW - 1, CONTENT_TOP);
	expect_no_calls();
	tap(SHADOW, CONTENT_TOP);
	expect_calls("a began, a ended");
}

TEST(a_given_size_counts_the_title_bar_and_not_the_shadow)
{
	configure_framed(window, 300, 200, 0);
	assert_rect(content_rect(window), SHADOW, CONTENT_TOP, 300, 200 - TITLE_BAR);
}

TEST(each_state_has_its_frame_and_the_floating_size_comes_back)
{
	configure_framed(window, 800, 600, EK_WINDOW_MAXIMIZED);
	assert_rect(content_rect(window), 0, TITLE_BAR, 800, 600 - TITLE_BAR);
	configure_framed(window, 500, 600, EK_WINDOW_TILED);
	assert_rect(content_rect(window), 0, TITLE_BAR, 500, 600 - TITLE_BAR);
	configure_framed(window, 800, 600, EK_WINDOW_FULLSCREEN);
	assert_rect(content_rect(window), 0, 0, 800, 600);
	configure_framed(window, 0, 0, 0);
	assert_rect(content_rect(window), SHADOW, CONTENT_TOP, WINDOW_SIDE, WINDOW_SIDE);
	ek_window_set_framed(window, false);
	assert_rect(content_rect(window), 0, 0, WINDOW_SIDE, WINDOW_SIDE);
}

TEST(the_frame_of_an_inactive_window_recedes)
{
	configure_framed(window, 0, 0, EK_WINDOW_ACTIVATED);
	assert_pixel(window, 40, 40, EK_COLOR_SURFACE);
	configure_framed(window, 0, 0, 0);
	assert_pixel(window, 40, 40, EK_COLOR_WINDOW);
}

TEST(a_title_shows_on_one_line)
{
	configure_framed(window, 0, 0, 0);
	ek_window_set_title(window, "a b c");
	const struct picture *spaced = take_picture(window);
	ek_window_set_title(window, "a\nb\u2028c");
	assert_int_equal(compare_pictures(spaced, take_picture(window)).pixels, 0);
	assert_string_equal(ek_window_title(window), "a\nb\u2028c");
}

EK_DECLARE_CLASS(watcher);

static void watcher_state_changed(ek_window *self)
{
	note("state %d scale %g", (int)ek_window_get_state(self), ek_window_scale(self));
}

EK_DEFINE_STATELESS_CLASS(watcher, ek_window,
			  EK_OVERRIDE(window, .state_changed = watcher_state_changed));

TEST(state_changed_tells_of_a_new_state_or_scale_and_not_of_a_size)
{
	ek_window *watched = ek_new(watcher, app);

	settle();
	configure(watched, 0, 0, 1);
	forget_calls();
	configure(watched, 300, 300, 0);
	expect_no_calls();
	configure(watched, 300, 300, 1.5);
	configure_framed(watched, 800, 600, EK_WINDOW_MAXIMIZED);
	configure_framed(watched, 700, 600, EK_WINDOW_MAXIMIZED);
	configure_framed(watched, 0, 0, EK_WINDOW_ACTIVATED);
	expect_calls("state 0 scale 1.5, state 2 scale 1.5, state 1 scale 1.5");
}

EK_DECLARE_CLASS(stripe);

static void stripe_draw(ek_view *self, ek_painter *painter)
{
	note("draw %g", ek_view_frame(self).y);
}

EK_DEFINE_STATELESS_CLASS(stripe, ek_view, EK_OVERRIDE(view, .draw = stripe_draw));

TEST(a_scroll_under_a_frame_draws_only_the_strip_that_appears)
{
	ek_view *port = ek_view_create(content);

	configure_framed(window, 0, 0, EK_WINDOW_ACTIVATED);
	ek_view_set_frame(port, ek_view_bounds(content));
	ek_view_set_clips(port, true);
	for (int y = 0; y <= WINDOW_SIDE; y += 100)
		ek_view_set_frame(EK_VIEW(ek_new(stripe, port)), (ek_rect){ 0, y, 400, 100 });
	next_frame();
	forget_calls();

	ek_view_set_bounds_origin(port, (ek_point){ 0, 10 });
	next_frame();
	expect_calls("draw 400");
}
