/* Choosing a scheme, changing tokens, and hearing of both. */
#include "fixture/fixture.h"

static const ek_color teal = EK_RGB(0x008080);

static void note_scheme(ek_object *owner, void *data)
{
	note("%s %s", ek_object_name(owner),
	     ek_app_scheme(app) == EK_SCHEME_DARK ? "dark" : "light");
}

static ek_object *observe(const char *name)
{
	return ek_theme_observer_create(add_view(content, name, 100, 100, 10, 10), note_scheme,
					NULL);
}

TEST(a_change_of_scheme_repaints_every_window_and_then_the_app_sleeps)
{
	ek_window *other = ek_window_create(app, "Other", 50, 50);
	ek_window *hidden = ek_window_create(app, "Hidden", 50, 50);
	const ek_color dark = ek_app_theme_color(app, EK_SCHEME_DARK, EK_COLOR_WINDOW);

	next_frame();
	assert_pixel(other, 49, 49, ek_app_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_WINDOW));
	ek_view_set_hidden(hidden, true);
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	ek_view_set_hidden(hidden, false);
	pass_time(1);
	assert_pixel(window, 0, 0, dark);
	assert_pixel(other, 49, 49, dark);
	assert_pixel(hidden, 25, 25, dark);
	assert_true(ek_headless_is_idle(app));
}

TEST(observers_hear_in_order_and_only_of_what_shows)
{
	observe("a");
	observe("b");
	ek_app_set_preferred_scheme(app, EK_SCHEME_LIGHT);
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_ACCENT, teal);
	expect_no_calls();
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	expect_calls("a dark, b dark");
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_ACCENT, teal);
	expect_no_calls();
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_TEXT, teal);
	ek_app_set_preferred_scheme(app, EK_SCHEME_DESKTOP);
	expect_calls("a dark, b dark, a light, b light");
}

static void destroy_content(ek_object *owner, void *data)
{
	note("destroying");
	ek_destroy(content);
}

TEST(an_observer_may_destroy_itself_and_later_ones)
{
	ek_destroy(observe("a"));
	ek_theme_observer_create(content, destroy_content, NULL);
	observe("b");
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	ek_app_set_preferred_scheme(app, EK_SCHEME_LIGHT);
	expect_calls("destroying");
}

TEST(a_changed_token_shows_in_its_scheme_until_it_is_cleared)
{
	const ek_color light = ek_color_resolve(EK_COLOR_WINDOW);

	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_WINDOW, teal);
	next_frame();
	assert_pixel(window, 5, 5, teal);
	assert_int_not_equal(ek_app_theme_color(app, EK_SCHEME_DARK, EK_COLOR_WINDOW), teal);
	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_WINDOW, EK_COLOR_CLEAR);
	next_frame();
	assert_pixel(window, 5, 5, light);
}

TEST(a_token_takes_the_colour_of_another_in_the_same_scheme)
{
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_ACCENT, teal);
	ek_app_set_theme_color(app, EK_SCHEME_DARK, EK_COLOR_KNOB, EK_COLOR_ACCENT);
	assert_int_equal(ek_app_theme_color(app, EK_SCHEME_DARK, EK_COLOR_KNOB), teal);
}

TEST(the_next_app_starts_with_the_stock_theme)
{
	const ek_color accent = ek_color_resolve(EK_COLOR_ACCENT);

	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_ACCENT, teal);
	ek_app_set_preferred_scheme(app, EK_SCHEME_DARK);
	ek_destroy(app);
	app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "next", .headless = true));
	assert_int_equal(ek_app_preferred_scheme(app), EK_SCHEME_DESKTOP);
	assert_int_equal(ek_color_resolve(EK_COLOR_ACCENT), accent);
}

TEST(a_wrong_scheme_token_or_colour_is_a_client_bug_and_changes_nothing)
{
	observe("a");
	ek_app_set_preferred_scheme(app, (ek_scheme)7);
	expect_client_bug("ek_app_set_preferred_scheme");
	assert_int_equal(ek_app_preferred_scheme(app), EK_SCHEME_DESKTOP);
	ek_app_set_theme_color(app, EK_SCHEME_DESKTOP, EK_COLOR_TEXT, teal);
	expect_client_bug("light or dark");
	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, teal, EK_COLOR_TEXT);
	expect_client_bug("no token");
	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_TEXT, 0x008080);
	expect_client_bug("no alpha");
	assert_null(ek_theme_observer_create(app, NULL, NULL));
	expect_client_bug("ek_theme_observer_create");
}

TEST(the_shades_of_the_accent_follow_it_unless_they_are_set)
{
	const ek_color stock = ek_color_resolve(EK_COLOR_ACCENT_HOVER), green = EK_RGB(0x008000);

	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_ACCENT, green);
	assert_int_equal(ek_color_resolve(EK_COLOR_ACCENT_HOVER), EK_RGB(0x047105));
	assert_int_equal(ek_color_resolve(EK_COLOR_SELECTION), EK_RGB(0xcce6cc));
	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_SELECTION, green);
	assert_int_equal(ek_color_resolve(EK_COLOR_SELECTION), green);
	ek_app_set_theme_color(app, EK_SCHEME_LIGHT, EK_COLOR_ACCENT, EK_COLOR_CLEAR);
	assert_int_equal(ek_color_resolve(EK_COLOR_ACCENT_HOVER), stock);
}

TEST(a_colour_with_no_alpha_is_a_client_bug_and_not_just_invisible)
{
	ek_view_set_background(content, 0xff0000);
	expect_client_bug("use EK_RGB()");
	assert_int_equal(ek_view_background(content), EK_COLOR_CLEAR);
	ek_view_set_border(content, 1, 0xff0000);
	expect_client_bug("ek_view_set_border");
	ek_label_set_color(ek_label_create(ek_stack_create(content, EK_VERTICAL), "Red"), 0xff0000);
	next_frame();
	expect_client_bug("ek_painter_text");
}
