/* Popovers. */
#include "page.h"

static ek_controller *show_popover(void)
{
	ek_view *anchor = field_of(ek_navigation_top(show_navigation(1)));
	ek_controller *page = make_page("p");

	make_first(anchor);
	assert_non_null(ek_popover_present(anchor, page, EK_EDGE_BOTTOM));
	next_frame();
	expect_calls("p load, p appear");
	return page;
}

TEST(a_popover_has_the_keys_until_escape_closes_it)
{
	show_popover();
	press_with(EK_MOD_CTRL, 'k');
	press_key(EK_KEY_TAB);
	press_key(EK_KEY_ESCAPE);
	press_with(EK_MOD_CTRL, 'k');
	expect_calls("p key, p-field became-first, p asked, p disappear, p gone, a key");
}

TEST(a_press_outside_closes_a_popover_unless_it_refuses)
{
	ek_controller *p = show_popover();

	ek_state(page, p)->refuses = true;
	tap(300, 300);
	expect_calls("p asked");
	ek_state(page, p)->refuses = false;
	tap(300, 300);
	expect_calls("p asked, p disappear, p gone");
}

TEST(dismissing_the_content_takes_the_popover_away)
{
	ek_controller *p = show_popover();
	ek_weak popup = { 0 };

	ek_weak_set(&popup, EK_OBJECT(ek_view_window(ek_controller_view(p))));
	ek_controller_dismiss(p);
	assert_null(popup.object);
	expect_calls("p disappear, p gone");
}

TEST(a_popover_goes_when_its_anchor_s_page_leaves)
{
	show_popover();
	ek_navigation_push(ek_cast(ek_navigation, ek_window_root(window)), make_page("b"), false);
	expect_calls("a-field resigned-first, p disappear, a disappear, b load, b appear, p gone");
}

TEST(a_popover_fits_its_content_whose_actions_reach_the_anchor_s_controller)
{
	ek_controller *panel = ek_controller_create(NULL);
	ek_controller *owner = make_page("owner");

	ek_controller_add_child(ek_window_root(window), owner);
	ek_view_add_subview(content, ek_controller_view(owner));
	ek_view_set_preferred_size(ek_controller_view(panel), (ek_size){ 200, 120 });

	ek_popup *popup = ek_popover_present(field_of(owner), panel, EK_EDGE_BOTTOM);
	next_frame();
	assert_rect(ek_view_bounds(popup), 0, 0, 200, 120);
	assert_same(ek_responder_target_for_action(panel, &save_action, NULL), owner);
	expect_calls("owner load, owner appear");
}
