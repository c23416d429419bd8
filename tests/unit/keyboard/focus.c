/* Where the focus goes, who hears of it, and how it keeps in step with the first responder. */
#include "stops.h"

TEST(tab_visits_the_stops_in_the_order_of_the_tree_and_wraps_either_way)
{
	add_stop(content, "a", 300, 300);
	add_stop(ek_view_create(content), "b", 0, 0);
	add_stop(content, "c", 100, 100);
	tab(4);
	expect_calls("a, b, c, a");
	travel(EK_MOD_SHIFT, EK_KEY_TAB, 3);
	expect_calls("c, b, a");
	travel(EK_MOD_CTRL, EK_KEY_TAB, 1);
	expect_calls("b");
}

TEST(tab_skips_what_is_hidden_or_inert_and_the_inside_of_a_stop)
{
	ek_view *hidden = ek_view_create(content);

	add_stop(hidden, "hidden", 0, 0);
	ek_view_set_hidden(hidden, true);
	add_stop(add_stop(content, "a", 0, 0), "inside", 0, 0);
	ek_view_set_interactive(add_stop(content, "inert", 0, 0), false);
	ek_view_set_alpha(add_stop(content, "faded", 0, 0), 0);
	add_stop(content, "b", 0, 0);
	tab(3);
	expect_calls("a, b, a");
}

TEST(arrows_go_to_the_nearest_stop_that_way_and_do_not_wrap)
{
	ek_view_focus(add_stop(content, "a", 0, 0));
	add_stop(content, "far", 300, 0);
	add_stop(content, "below", 100, 100);
	add_stop(content, "near", 100, 0);
	travel(EK_MOD_NONE, EK_KEY_RIGHT, 3);
	travel(EK_MOD_NONE, EK_KEY_LEFT, 1);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	travel(EK_MOD_NONE, EK_KEY_UP, 2);
	expect_calls("near, far, far, near, below, near, near");
}

TEST(the_nearest_willing_responder_above_the_focus_becomes_first)
{
	ek_view *panel = add_view(content, "panel", 0, 0, 100, 100);
	ek_view *stop = add_stop(panel, "stop", 0, 0);

	spy(panel)->can_become_first = true;
	assert_true(ek_view_focus(stop));
	expect_calls("panel became-first");
	assert_focus(stop);
}

TEST(with_nobody_willing_the_holder_stays_and_gets_actions_but_no_keys)
{
	ek_view *editor = add_stop(content, "editor", 0, 0);
	ek_view *button = add_stop(content, "button", 0, 100);

	make_first(editor);
	assert_focus(editor);
	press_key(EK_KEY_TAB);
	spy(editor)->records = spy(button)->records = USUAL | TEXT;
	spy(editor)->performs = spy(button)->performs = true;
	ek_key_command_create(content, 's', EK_MOD_NONE, &save_action);
	press_key('s');
	expect_calls("button press-began, editor save, button press-ended");
}

TEST(a_holder_that_will_not_resign_keeps_the_focus_from_a_willing_view)
{
	ek_view *editor = add_stop(content, "editor", 0, 0);

	spy(add_stop(content, "other", 0, 100))->can_become_first = true;
	make_first(editor);
	spy(editor)->refuses = "can-resign";
	tab(1);
	expect_calls("editor");
}

static ek_view *panel, *a, *b;

static void focus_first_of_two(void)
{
	panel = add_view(content, "panel", 0, 0, 200, 200);
	a = add_stop(panel, "a", 0, 0);
	b = add_stop(panel, "b", 0, 100);
	spy(a)->can_become_first = spy(b)->can_become_first = true;
	assert_true(ek_view_focus(a));
	spy(panel)->records = spy(a)->records = spy(b)->records = FOCUS | FIRST;
}

TEST(a_move_asks_both_chains_once_passes_the_status_and_is_announced)
{
	focus_first_of_two();
	press_key(EK_KEY_TAB);
	expect_calls("a should-move-focus, b should-move-focus, panel should-move-focus, "
		     "a resigned-first, b became-first, "
		     "a did-move-focus, b did-move-focus, panel did-move-focus");
	assert_same(spy(panel)->focus_from, a);
	assert_same(spy(panel)->focus_to, b);
}

TEST(a_veto_changes_nothing_and_also_stops_a_view_from_becoming_first)
{
	focus_first_of_two();
	spy(b)->refuses = "should-move-focus";
	press_key(EK_KEY_TAB);
	expect_calls("a should-move-focus, b should-move-focus");
	assert_false(ek_responder_become_first(b));
	expect_calls("a should-move-focus, b should-move-focus");
	assert_focus(a);
	assert_true(ek_responder_is_first(a));
}

TEST(hiding_the_focused_view_is_announced_and_cannot_be_vetoed)
{
	focus_first_of_two();
	spy(panel)->refuses = "should-move-focus";
	ek_view_set_hidden(a, true);
	expect_calls("a resigned-first, a did-move-focus, panel did-move-focus");
	assert_focus(NULL);
}

TEST(a_destination_that_is_destroyed_on_the_way_leaves_the_focus_where_it_was)
{
	focus_first_of_two();
	on_call(a, "should-move-focus", ek_destroy, b);
	press_key(EK_KEY_TAB);
	expect_calls("a should-move-focus, panel should-move-focus");
	assert_focus(a);
	assert_true(ek_responder_is_first(a));
}

TEST(tab_goes_on_from_the_place_of_a_view_that_was_hidden)
{
	add_stop(content, "a", 0, 0);
	ek_view *gone = add_stop(content, "gone", 0, 0);
	add_stop(content, "c", 0, 0);

	ek_view_focus(gone);
	ek_view_set_hidden(gone, true);
	tab(1);
	expect_calls("c");
}

static ek_controller *present_with_stop(ek_controller *presenter, const char *name)
{
	ek_controller *sheet = ek_controller_create(NULL);

	add_stop(ek_controller_view(sheet), name, 0, 0);
	assert_true(ek_controller_present(presenter, sheet));
	return sheet;
}

TEST(a_presentation_holds_the_focus_inside_and_gives_it_back)
{
	ek_view *editor = add_stop(content, "editor", 0, 0);
	ek_view *button = add_stop(content, "button", 0, 100);

	make_first(editor);
	ek_view_focus(button);
	spy(editor)->records = FIRST;

	ek_controller *sheet = present_with_stop(ek_window_root(window), "ok");
	add_stop(ek_controller_view(sheet), "cancel", 100, 0);
	tab(3);
	travel(EK_MOD_NONE, EK_KEY_DOWN, 1);
	expect_calls("editor resigned-first, ok, cancel, ok, ok");
	assert_false(ek_view_focus(button));
	assert_false(ek_responder_become_first(editor));
	ek_controller_dismiss(sheet);
	expect_calls("editor became-first");
	assert_focus(button);
}

TEST(nested_presentations_give_the_focus_back_one_by_one_or_all_at_once)
{
	ek_view *base = add_stop(content, "base", 0, 0);

	ek_view_focus(base);

	ek_controller *first = present_with_stop(ek_window_root(window), "one");
	tab(1);

	ek_controller *second = present_with_stop(first, "two");
	tab(2);
	ek_controller_dismiss(second);
	assert_focus(ek_view_first_subview(ek_controller_view(first)));
	present_with_stop(first, "three");
	tab(1);
	expect_calls("one, two, two, three");
	ek_controller_dismiss(first);
	assert_focus(base);
}

TEST(a_view_that_died_behind_a_presentation_gets_no_focus_back)
{
	ek_view *base = add_stop(content, "base", 0, 0);

	make_first(base);

	ek_controller *sheet = present_with_stop(ek_window_root(window), "ok");
	ek_destroy(base);
	ek_controller_dismiss(sheet);
	assert_focus(NULL);
}

TEST(the_focus_goes_back_to_the_first_responder_from_a_button_that_loses_it)
{
	ek_stack *column = ek_stack_create(content, EK_VERTICAL);
	ek_text_field *field = ek_text_field_create(column);
	ek_button *button = ek_button_create(column, "Undo");

	ek_responder_become_first(field);
	ek_view_focus(button);
	ek_control_set_enabled(button, false);
	assert_same(ek_window_focused_view(window), field);
	ek_control_set_enabled(button, true);
	ek_view_focus(button);
	ek_destroy(button);
	assert_same(ek_window_focused_view(window), field);
}
