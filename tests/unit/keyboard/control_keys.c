/* The stock controls, with no pointer. */
#include "controls/stock.h"
#include "stops.h"

TEST(space_and_return_work_a_button_once_however_long_they_are_held)
{
	record_events(ek_button_create(content, "OK"), ALL_EVENTS);
	press_key(EK_KEY_TAB);
	hold_key(' ', 3);
	expect_calls("primary");
	hold_key(EK_KEY_RETURN, 3);
	expect_calls("primary");
	press_with(EK_MOD_CTRL, EK_KEY_RETURN);
	expect_no_calls();
}

TEST(a_control_lets_the_press_climb_before_it_uses_the_key)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 200, 200);
	ek_button *button = ek_button_create(panel, "OK");

	record_events(button, ALL_EVENTS);
	ek_view_focus(button);
	press_key(' ');
	expect_calls("panel press-began, primary, panel press-ended");
}

TEST(space_turns_a_switch_and_a_checkbox)
{
	ek_switch *toggle = add_switch(content);
	ek_checkbox *checkbox = ek_checkbox_create(content, "Check");

	record_events(checkbox, CHANGES);
	for (int i = 0; i < 2; i++) {
		press_key(EK_KEY_TAB);
		hold_key(' ', 1);
		expect_calls("value-changed, primary");
	}
	assert_true(ek_switch_is_on(toggle));
	assert_true(ek_checkbox_is_checked(checkbox));
}

TEST(keys_move_a_slider_and_stop_at_its_ends)
{
	static const ek_keysym keys[] = { EK_KEY_LEFT,	  EK_KEY_RIGHT,	    EK_KEY_UP,
					  EK_KEY_PAGE_UP, EK_KEY_DOWN,	    EK_KEY_END,
					  EK_KEY_RIGHT,	  EK_KEY_PAGE_DOWN, EK_KEY_HOME };
	ek_slider *slider = add_slider(content, "s", 100);

	add_stop(content, "beside", 0, 100);
	ek_view_focus(slider);
	for (size_t i = 0; i < COUNT(keys); i++)
		press_key(keys[i]);
	expect_calls("s 2, s 4, s 24, s 22, s 200, s 180, s 0");
	hold_key(EK_KEY_RIGHT, 2);
	expect_calls("s 2, s 4, s 6");
	assert_focus(slider);
}

TEST(an_arrow_visits_each_step_of_a_slider_and_a_maximum_that_is_off_them)
{
	ek_slider *slider = add_slider(content, "s", 100);

	ek_slider_set_step(slider, 90);
	ek_view_focus(slider);
	hold_key(EK_KEY_RIGHT, 3);
	hold_key(EK_KEY_LEFT, 3);
	expect_calls("s 90, s 180, s 200, s 180, s 90, s 0");
	ek_slider_set_step(slider, 0.5);
	press_key(EK_KEY_RIGHT);
	press_key(EK_KEY_PAGE_UP);
	expect_calls("s 0.5, s 20.5");
}

TEST(a_slider_leaves_return_to_a_key_command)
{
	ek_view_focus(add_slider(content, "s", 100));
	add_command(content, "default", EK_KEY_RETURN);
	press_key(EK_KEY_RETURN);
	expect_calls("default");
}

static void note_segment(ek_control *sender, void *data)
{
	note("%zu", ek_segmented_selected(ek_cast(ek_segmented, sender)));
}

TEST(arrows_choose_a_segment_and_space_goes_round)
{
	ek_segmented *segmented = ek_segmented_create(content);

	for (int i = 0; i < 3; i++)
		ek_segmented_add(segmented, "Day", EK_ICON_NONE);
	ek_control_on(segmented, EK_CONTROL_VALUE_CHANGED, note_segment, NULL);
	press_key(EK_KEY_TAB);
	hold_key(EK_KEY_RIGHT, 3);
	press_key(' ');
	press_key(EK_KEY_END);
	press_key(EK_KEY_LEFT);
	press_key(EK_KEY_HOME);
	expect_calls("1, 2, 0, 2, 1, 0");
}

TEST(a_disabled_control_loses_the_focus_and_tab_goes_on_from_its_place)
{
	add_stop(content, "a", 0, 0);
	ek_button *button = ek_button_create(content, "OK");
	add_stop(content, "b", 0, 100);

	record_events(button, ALL_EVENTS);
	ek_view_focus(button);
	ek_control_set_enabled(button, false);
	assert_focus(NULL);
	assert_false(ek_view_focus(button));
	press_key(' ');
	tab(3);
	expect_calls("b, a, b");
}

static void destroy_sender(ek_control *sender, void *data)
{
	ek_destroy(sender);
}

TEST(a_control_may_be_destroyed_by_its_key)
{
	ek_control_on(ek_checkbox_create(content, "Once"), CHANGES, destroy_sender, NULL);
	press_key(EK_KEY_TAB);
	hold_key(' ', 1);
	assert_focus(NULL);
	assert_null(ek_view_first_subview(content));
}
