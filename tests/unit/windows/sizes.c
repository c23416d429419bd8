/* A window's size: who chooses it, and its extremes. */
#include "../../session/usage.h"
#include "desktop.h"

TEST(a_size_of_0_or_1_shows_one_pixel_with_or_without_a_frame)
{
	ek_view_set_background(content, EK_COLOR_ACCENT);
	for (int side = 0; side <= 1; side++) {
		assert_true(ek_window_set_size(window, side, side));
		configure(window, 0, 0, 0);
		assert_rect(content_rect(window), 0, 0, 1, 1);
		assert_pixel(window, 0, 0, EK_COLOR_ACCENT);
		configure_framed(window, 0, 0, 0);
		assert_rect(content_rect(window), SHADOW, CONTENT_TOP, 1, 1);
		assert_pixel(window, SHADOW, CONTENT_TOP, EK_COLOR_ACCENT);
	}
}

TEST(a_tile_lower_than_the_title_bar_is_still_exact)
{
	configure_framed(window, 1, 1, EK_WINDOW_TILED);
	assert_rect(ek_view_bounds(window), 0, 0, 1, 1);
}

TEST(an_app_cannot_ask_for_more_than_16384)
{
	assert_null(ek_window_create(app, "", 16385, 1));
	expect_error("16385 x 1");
	assert_false(ek_window_set_size(window, 1, 16385));
	expect_error("1 x 16385");
	assert_false(ek_window_set_size(window, -1, 1));
	expect_error("-1 x 1");
	assert_rect(content_rect(window), 0, 0, WINDOW_SIDE, WINDOW_SIDE);
	assert_true(ek_window_set_size(window, 16384, 1));
	assert_rect(content_rect(window), 0, 0, 16384, 1);
}

TEST(the_frame_and_the_scale_count_towards_that_limit)
{
	configure_framed(window, 0, 0, 0);
	assert_false(ek_window_set_size(window, 16384, 1));
	expect_error("16416 x 77");
	configure(window, 0, 0, 2);
	assert_false(ek_window_set_size(window, 8193, 1));
	expect_error("at scale 2");
	assert_rect(content_rect(window), 0, 0, WINDOW_SIDE, WINDOW_SIDE);
}

TEST(too_large_a_size_from_the_compositor_is_refused_once)
{
	configure_framed(window, 20000, 100, 0);
	expect_error("refused");
	ek_window_set_min_size(window, 10, 10);
	assert_rect(content_rect(window), SHADOW, CONTENT_TOP, WINDOW_SIDE, WINDOW_SIDE);
}

TEST(limits_bind_a_floating_window_and_not_a_maximized_one)
{
	ek_window_set_min_size(window, 100, 100);
	ek_window_set_max_size(window, 300, 200);
	assert_rect(content_rect(window), 0, 0, 300, 200);
	ek_window_set_size(window, 50, 500);
	assert_rect(content_rect(window), 0, 0, 100, 200);
	configure_framed(window, 900, 50, 0);
	assert_rect(content_rect(window), SHADOW, CONTENT_TOP, 300, 100);
	configure_framed(window, 800, 600, EK_WINDOW_MAXIMIZED);
	assert_rect(content_rect(window), 0, TITLE_BAR, 800, 600 - TITLE_BAR);
}

TEST(a_size_that_the_compositor_only_repeats_does_not_undo_the_apps)
{
	configure(window, 300, 300, 0);
	ek_window_set_size(window, 200, 100);
	configure(window, 300, 300, 0);
	configure(window, 300, 300, 2);
	assert_rect(content_rect(window), 0, 0, 200, 100);
	configure(window, 301, 300, 0);
	configure(window, 300, 300, 0);
	assert_rect(content_rect(window), 0, 0, 300, 300);
}

static struct usage churn(int rounds)
{
	for (int i = rounds; i-- > 0;) {
		configure_framed(window, 200 + i % 50, 100 + i % 7, 0);

		ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = content));
		ek_window_set_size(popup, 40, 40);
		next_frame();
		assert_int_equal(ek_headless_frame_count(EK_WINDOW(popup)), 1);
		ek_destroy(popup);
	}
	next_frame();
	return usage_now();
}

TEST(a_thousand_resizes_and_popups_leave_memory_and_descriptors_as_they_were)
{
	const struct usage before = churn(100);
	const struct usage after = churn(1000);

	assert_int_equal(after.descriptors, before.descriptors);
	assert_in_range(after.heap, 1, before.heap + 1000);
}
