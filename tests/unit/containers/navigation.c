/* Pushing and popping. */
#include "page.h"

TEST(a_push_slides_the_new_page_in_beside_the_old)
{
	ek_navigation *navigation = show_navigation(1);
	ek_controller *a = ek_navigation_top(navigation), *b = make_page("b");

	assert_true(ek_navigation_push(navigation, b, true));
	expect_calls("b load, b appear");
	assert_rect(place_of(b), 400, BAR, 400, 400 - BAR);
	pass_time(0.1);
	assert_in_range(place_of(b).x, 1, 399);
	assert_near(place_of(a).x, place_of(b).x - 400);
	finish_sliding();
	expect_calls("a disappear");
	assert_near(place_of(b).x, 0);
	assert_true(ek_headless_is_idle(app));
}

TEST(a_popped_page_is_destroyed_once_it_is_out_of_sight)
{
	ek_navigation *navigation = show_navigation(2);

	assert_true(ek_navigation_pop(navigation, true));
	expect_calls("a appear");
	assert_false(ek_navigation_pop(navigation, true));
	finish_sliding();
	expect_calls("b disappear, b gone");
}

TEST(popping_to_a_page_skips_those_between)
{
	ek_navigation *navigation = show_navigation(3);

	assert_true(ek_navigation_pop_to(navigation, ek_navigation_page_at(navigation, 0), false));
	expect_calls("c disappear, a appear, c gone, b gone");
	assert_false(ek_navigation_pop_to(navigation, navigation, false));
	expect_client_bug("ek_navigation_pop_to");
}

TEST(a_page_gives_up_its_status_and_gets_it_back)
{
	ek_navigation *navigation = show_navigation(1);
	ek_view *field = field_of(ek_navigation_top(navigation));

	make_first(field);
	spy(field)->refuses = "can-resign";
	ek_navigation_push(navigation, make_page("b"), true);
	finish_sliding();
	expect_calls("a-field resigned-first, b load, b appear, a disappear");
	ek_navigation_pop(navigation, true);
	expect_calls("a appear, a-field became-first");
	assert_true(ek_view_is_focused(field));
}

TEST(the_button_alt_left_and_the_mouse_each_go_back)
{
	ek_navigation *navigation = show_navigation(4);

	tap(28, 28);
	finish_sliding();
	expect_calls("c appear, d disappear, d gone");
	ek_text_field *editor =
		ek_text_field_create(ek_controller_view(ek_navigation_top(navigation)));
	assert_true(ek_responder_become_first(editor));
	press_with(EK_MOD_ALT, EK_KEY_LEFT);
	finish_sliding();
	expect_calls("b appear, c disappear, c gone");
	ek_view_set_fills_parent(
		ek_button_create(ek_controller_view(ek_navigation_top(navigation)), "x"), true);
	mouse_move(200, 200);
	mouse_down(EK_BUTTON_BACK);
	mouse_up(EK_BUTTON_BACK);
	finish_sliding();
	expect_calls("a appear, b disappear, b gone");
}

TEST(keys_start_in_the_top_page_when_nothing_is_first)
{
	ek_navigation *navigation = show_navigation(1);

	ek_navigation_push(navigation, make_page("b"), true);
	press_with(EK_MOD_CTRL, 'k');
	expect_calls("b load, b appear, b key");
}

TEST(tab_skips_the_page_that_is_sliding_away)
{
	ek_navigation *navigation = show_navigation(2);

	ek_navigation_pop(navigation, true);
	for (int i = 0; i < 3; i++)
		press_key(EK_KEY_TAB);
	expect_calls("a appear, a-field became-first");
}

TEST(a_button_in_the_bar_acts_on_its_page_and_shows_only_with_it)
{
	ek_navigation *navigation = show_navigation(1);
	ek_button *save =
		ek_button_create(ek_navigation_buttons(ek_navigation_top(navigation)), "Save");

	ek_control_add_target(save, EK_CONTROL_PRIMARY_ACTION, NULL, &save_action);
	next_frame();
	tap(380, 28);
	expect_calls("a save");
	ek_navigation_push(navigation, make_page("b"), false);
	next_frame();
	tap(380, 28);
	expect_calls("a disappear, b load, b appear");
	ek_navigation_pop(navigation, false);
	next_frame();
	tap(380, 28);
	expect_calls("b disappear, a appear, b gone, a save");
}

TEST(a_pop_in_the_middle_of_a_push_turns_back_without_a_jump)
{
	ek_navigation *navigation = show_navigation(1);
	ek_controller *b = make_page("b");

	ek_navigation_push(navigation, b, true);
	pass_time(0.1);

	const double x = place_of(b).x;
	ek_navigation_pop(navigation, true);
	assert_near(place_of(b).x, x);
	finish_sliding();
	expect_calls("b load, b appear, b disappear, b gone");
}

TEST(a_push_in_the_middle_of_a_pop_ends_the_popped_page)
{
	ek_navigation *navigation = show_navigation(2);

	ek_navigation_pop(navigation, true);
	pass_time(0.1);
	ek_navigation_push(navigation, make_page("c"), true);
	finish_sliding();
	expect_calls("a appear, b disappear, c load, c appear, b gone, a disappear");
}

TEST(destroying_the_page_that_slides_in_leaves_the_one_below)
{
	ek_navigation *navigation = show_navigation(1);
	ek_controller *b = make_page("b");

	ek_navigation_push(navigation, b, true);
	pass_time(0.1);
	ek_destroy(EK_OBJECT(b));
	assert_near(place_of(ek_navigation_top(navigation)).x, 0);
	finish_sliding();
	expect_calls("b load, b appear, b disappear, b gone");
}

static void push_another(ek_controller *page)
{
	ek_navigation_push(ek_navigation_of(page), make_page("c"), false);
}

TEST(a_page_may_push_as_it_appears)
{
	ek_navigation *navigation = show_navigation(1);
	ek_controller *b = make_page("b");

	ek_state(page, b)->on_appear = push_another;
	ek_navigation_push(navigation, b, true);
	expect_calls("b load, b appear, a disappear, b disappear, c load, c appear");
}

TEST(a_slide_paints_what_a_full_repaint_would)
{
	ek_navigation *navigation = show_navigation(1);
	ek_controller *b = make_page("b");

	ek_view_set_background(field_of(ek_navigation_top(navigation)), EK_COLOR_ACCENT);
	ek_view_set_background(ek_controller_view(b), EK_COLOR_DESTRUCTIVE);
	ek_navigation_push(navigation, b, false);
	drag_finger((ek_point){ 5, 200 }, (ek_point){ 255, 200 }, 0.5);

	const struct picture *slid = take_picture(window);
	assert_pixel(window, 249, 200, EK_COLOR_WINDOW);
	assert_pixel(window, 250, 200, EK_COLOR_DESTRUCTIVE);
	ek_view_set_needs_display(window);
	assert_int_equal(compare_pictures(slid, take_picture(window)).pixels, 0);
	expect_calls("b load, a disappear, b appear, a appear");
}
