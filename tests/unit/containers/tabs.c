/* Tabs. */
#include "page.h"

TEST(a_tab_loads_its_page_when_it_is_first_chosen)
{
	show_tabs(3);
	tap(330, 380);
	expect_calls("a disappear, c load, c appear");
	tap(60, 380);
	expect_calls("c disappear, a appear");
}

TEST(the_bar_is_at_the_bottom_only_at_phone_width)
{
	ek_controller *a = ek_tabs_page_at(show_tabs(2), 0);

	assert_rect(place_of(a), 0, 0, 400, 400 - BAR);
	press_key(EK_KEY_TAB);
	expect_calls("a-field became-first");
	configure(window, 900, 600, 0);
	assert_rect(place_of(a), 0, BAR, 900, 600 - BAR);
	expect_no_calls();
}

TEST(ctrl_page_keys_go_round_and_key_commands_follow)
{
	show_tabs(3);
	press_with(EK_MOD_CTRL, EK_KEY_PAGE_UP);
	press_with(EK_MOD_CTRL, 'k');
	expect_calls("a disappear, c load, c appear, c key");
	press_with(EK_MOD_CTRL, EK_KEY_PAGE_DOWN);
	press_with(EK_MOD_CTRL, 'k');
	expect_calls("c disappear, a appear, a key");
}

TEST(the_chain_leads_from_the_bar_to_the_page)
{
	show_tabs(2);
	press_with(EK_MOD_SHIFT, EK_KEY_TAB);
	press_key(EK_KEY_RETURN);
	press_with(EK_MOD_CTRL, 'k');
	expect_calls("a disappear, b load, b appear, b key");
}

TEST(each_tab_keeps_its_own_first_responder)
{
	ek_tabs *tabs = show_tabs(2);

	make_first(field_of(ek_tabs_page_at(tabs, 0)));
	ek_tabs_set_selected(tabs, 1);
	expect_calls("a-field resigned-first, a disappear, b load, b appear");
	make_first(field_of(ek_tabs_page_at(tabs, 1)));
	ek_tabs_set_selected(tabs, 0);
	expect_calls("b-field resigned-first, b disappear, a appear, a-field became-first");
}

TEST(a_page_that_is_covered_in_an_unseen_tab_keeps_its_first_responder)
{
	ek_tabs *tabs = show_tabs(1);
	ek_navigation *navigation = ek_navigation_create(NULL);

	ek_navigation_push(navigation, make_page("b"), false);
	ek_tabs_set_selected(tabs, ek_tabs_add(tabs, navigation));
	make_first(field_of(ek_navigation_top(navigation)));
	ek_tabs_set_selected(tabs, 0);
	ek_navigation_push(navigation, make_page("c"), true);
	forget_calls();
	ek_tabs_set_selected(tabs, 1);
	ek_navigation_pop(navigation, false);
	expect_calls("a disappear, c appear, c disappear, b appear, b-field became-first, c gone");
}

TEST(a_neighbour_takes_the_place_of_a_destroyed_page)
{
	ek_tabs *tabs = show_tabs(2);

	ek_destroy(EK_OBJECT(ek_tabs_page_at(tabs, 0)));
	expect_calls("a disappear, b load, b appear, a gone");
	ek_destroy(EK_OBJECT(ek_tabs_page_at(tabs, 0)));
	expect_calls("b disappear, b gone");
	assert_int_equal(ek_tabs_selected(tabs), EK_NO_INDEX);
	ek_tabs_set_selected(tabs, 0);
	expect_client_bug("ek_tabs_set_selected");
}
