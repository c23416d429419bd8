/* Hiding, and where actions start when nothing is first responder. */
#include "page.h"

TEST(hiding_a_view_or_its_window_makes_its_controllers_disappear)
{
	ek_view *view = ek_controller_view(show_navigation(1));

	ek_view_set_hidden(view, true);
	expect_calls("a disappear");
	ek_view_set_hidden(window, true);
	ek_view_set_hidden(view, false);
	expect_no_calls();
	ek_view_set_hidden(window, false);
	expect_calls("a appear");
	ek_view_set_hidden(window, true);
	expect_calls("a disappear");
}

TEST(the_action_of_a_key_command_starts_in_the_innermost_page)
{
	ek_navigation *navigation = show_navigation(2);

	ek_key_command_create(navigation, 's', EK_MOD_CTRL, &save_action);
	press_with(EK_MOD_CTRL, 's');
	expect_calls("b save");
	ek_sheet_present(navigation, make_page("s"));
	press_with(EK_MOD_CTRL, 's');
	expect_calls("s load, s appear, s save");
}
