/* Sheets. */
#include "page.h"

static ek_controller *show_sheet(ek_controller *presenter, const char *name)
{
	ek_controller *page = make_page(name);

	ek_view_set_preferred_size(ek_controller_view(page), (ek_size){ -1, 200 });
	assert_true(ek_sheet_present(presenter, page));
	finish_sliding();
	forget_calls();
	return page;
}

static ek_controller *show_presenter(void)
{
	return ek_navigation_top(show_navigation(2));
}

TEST(a_sheet_is_at_the_bottom_at_phone_width_and_else_in_the_middle)
{
	ek_controller *s = show_sheet(show_presenter(), "s");

	assert_rect(place_of(s), 0, 200, 400, 200);
	configure(window, 900, 600, 0);
	assert_rect(place_of(s), 210, 200, 480, 200);
	ek_view_set_preferred_size(ek_controller_view(s), (ek_size){ -1, 5000 });
	assert_rect(place_of(s), 210, 32, 480, 536);
}

TEST(a_sheet_holds_the_focus_and_gives_it_back)
{
	ek_controller *b = show_presenter();

	make_first(field_of(b));
	ek_sheet_present(b, make_page("s"));
	expect_calls("b-field resigned-first, s load, s appear");
	assert_false(ek_responder_become_first(field_of(b)));
	for (int i = 0; i < 3; i++)
		press_key(EK_KEY_TAB);
	press_key(EK_KEY_ESCAPE);
	expect_calls("s-field became-first, s asked, s-field resigned-first");
	finish_sliding();
	expect_calls("s disappear, b-field became-first, s gone");
}

TEST(keys_start_in_the_sheet_and_climb_to_its_presenter_but_turn_no_pages)
{
	ek_controller *b = show_presenter();

	show_sheet(b, "s");
	assert_same(ek_responder_next(ek_controller_presented(b)), b);
	press_with(EK_MOD_CTRL, 'k');
	press_with(EK_MOD_ALT, EK_KEY_LEFT);
	expect_calls("s key");
}

TEST(a_tap_closes_a_sheet_only_on_the_backdrop)
{
	show_sheet(show_presenter(), "s");
	tap(300, 300);
	expect_no_calls();
	tap(28, 28);
	finish_sliding();
	expect_calls("s asked, s disappear, s gone");
}

TEST(a_sheet_follows_a_drag_and_closes_after_a_long_one)
{
	ek_controller *s = show_sheet(show_presenter(), "s");

	drag_finger((ek_point){ 300, 220 }, (ek_point){ 300, 270 }, 0.5);
	assert_near(place_of(s).y, 250);
	let_go();
	finish_sliding();
	assert_near(place_of(s).y, 200);
	expect_no_calls();
	drag_finger((ek_point){ 300, 220 }, (ek_point){ 300, 370 }, 0.5);
	let_go();
	finish_sliding();
	expect_calls("s asked, s disappear, s gone");
}

TEST(a_sheet_that_refuses_stays_until_the_program_dismisses_it)
{
	ek_controller *s = show_sheet(show_presenter(), "s");

	ek_state(page, s)->refuses = true;
	press_key(EK_KEY_ESCAPE);
	tap(200, 100);
	drag_finger((ek_point){ 300, 220 }, (ek_point){ 300, 370 }, 0.5);
	let_go();
	finish_sliding();
	expect_calls("s asked, s asked, s asked");
	assert_near(place_of(s).y, 200);
	ek_controller_dismiss(s);
	expect_calls("s disappear, s gone");
}

TEST(a_closing_sheet_does_not_take_along_what_it_presents_next)
{
	ek_controller *s = show_sheet(show_presenter(), "s");

	ek_sheet_dismiss(s);
	ek_sheet_present(s, make_page("t"));
	finish_sliding();
	expect_calls("s disappear, t load, t appear, s gone");
}

TEST(a_sheet_that_goes_from_under_an_alert_leaves_it_to_give_the_focus_back)
{
	ek_controller *b = show_presenter();

	make_first(field_of(b));

	ek_controller *s = show_sheet(b, "s");
	ek_alert_present(ek_alert_create("Note", NULL), window);
	ek_destroy(EK_OBJECT(s));
	expect_calls("s disappear, s gone");
	assert_null(ek_controller_presented(b));
	press_key(EK_KEY_ESCAPE);
	expect_calls("b-field became-first");
}

TEST(a_page_that_leaves_behind_a_sheet_keeps_its_first_responder_and_the_chain)
{
	ek_controller *b = show_presenter();
	ek_navigation *navigation = ek_navigation_of(b);

	make_first(field_of(b));

	ek_controller *s = show_sheet(b, "s");
	ek_navigation_push(navigation, make_page("c"), false);
	assert_same(ek_responder_next(b), navigation);
	ek_controller_dismiss(s);
	expect_calls("b disappear, c load, c appear, s disappear, s gone");
	ek_navigation_pop(navigation, false);
	expect_calls("c disappear, b appear, b-field became-first, c gone");
}

TEST(a_sheet_that_cannot_show_leaves_its_content_with_the_caller)
{
	ek_controller *loose = ek_controller_create(NULL), *s = make_page("s");

	assert_false(ek_sheet_present(loose, s));
	expect_client_bug("is in no window");
	assert_null(ek_controller_parent(s));
	ek_destroy(EK_OBJECT(loose));
	ek_destroy(EK_OBJECT(s));
	expect_calls("s gone");
}

TEST(a_presenter_that_goes_with_its_closing_sheet_presents_nothing_and_is_not_blamed)
{
	ek_controller *root = ek_window_root(window), *next = ek_controller_create(NULL);
	ek_controller *leaving = add_controller(NULL, "leaving");

	ek_sheet_present(root, leaving);
	pass_time(1);
	ek_sheet_dismiss(leaving);
	on_call(leaving, "dispose", ek_destroy, root);
	assert_false(ek_sheet_present(root, next));
	expect_no_messages();
	ek_destroy(next);
}
