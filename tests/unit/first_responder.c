/* The first responder of a window, and the key window of the app. */
#include "fixture/fixture.h"

static ek_view *add_willing(ek_view *parent, const char *name)
{
	ek_view *view = add_view(parent, name, 0, 0, 100, 100);

	spy(view)->can_become_first = true;
	return view;
}

/* A holder inside a panel that would never resign if it were asked. */
static ek_view *add_stubborn_holder(void)
{
	ek_view *holder = add_willing(add_view(content, "panel", 0, 0, 200, 200), "holder");

	make_first(holder);
	spy(holder)->refuses = "can-resign";
	spy(holder)->records |= QUESTIONS;
	return holder;
}

TEST(a_window_starts_with_no_first_responder_and_views_are_unwilling)
{
	assert_false(ek_responder_become_first(ek_view_create(content)));
	assert_false(ek_responder_become_first(ek_window_root(window)));
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(a_window_has_at_most_one_first_responder)
{
	ek_view *a = add_willing(content, "a");
	ek_view *b = add_willing(content, "b");

	assert_true(ek_responder_become_first(a));
	assert_true(ek_responder_become_first(b));
	expect_calls("a became-first, a resigned-first, b became-first");
	assert_false(ek_responder_is_first(a));
	assert_true(ek_responder_is_first(b));
	assert_same(ek_window_first_responder(window), b);
}

TEST(each_window_has_its_own_first_responder)
{
	ek_window *other = add_window("other", 100, 100);
	ek_view *a = add_willing(content, "a");
	ek_view *b = add_willing(ek_window_content(other), "b");

	assert_true(ek_responder_become_first(a));
	assert_true(ek_responder_become_first(b));
	expect_calls("a became-first, b became-first");
	assert_same(ek_window_first_responder(window), a);
	assert_same(ek_window_first_responder(other), b);
}

TEST(a_controller_can_be_the_first_responder)
{
	ek_controller *root = add_controller(window, "root");

	make_first(root);
	assert_same(ek_window_first_responder(window), root);
	key_down('a');
	expect_calls("root press-began");
}

TEST(becoming_asks_the_candidate_and_then_the_holder)
{
	ek_view *holder = add_willing(content, "holder");
	ek_view *candidate = add_willing(content, "candidate");

	make_first(holder);
	spy(holder)->records = spy(candidate)->records = FIRST | QUESTIONS;
	assert_true(ek_responder_become_first(candidate));
	expect_calls("candidate can-become, holder can-resign, holder resigned-first, "
		     "candidate became-first");
}

TEST(an_unwilling_candidate_changes_nothing)
{
	ek_view *holder = add_willing(content, "holder");

	make_first(holder);
	spy(holder)->records |= QUESTIONS;
	assert_false(ek_responder_become_first(add_view(content, "candidate", 0, 0, 10, 10)));
	assert_same(ek_window_first_responder(window), holder);
}

TEST(a_holder_that_refuses_stays)
{
	ek_view *holder = add_stubborn_holder();

	assert_false(ek_responder_become_first(add_willing(content, "candidate")));
	assert_false(ek_responder_resign_first(holder));
	expect_calls("holder can-resign, holder can-resign");
	assert_same(ek_window_first_responder(window), holder);
}

TEST(becoming_again_succeeds_and_tells_nobody)
{
	ek_view *holder = add_willing(content, "holder");

	make_first(holder);
	assert_true(ek_responder_become_first(holder));
	expect_no_calls();
}

TEST(becoming_fails_outside_a_window)
{
	ek_view *view = add_willing(NULL, "view");
	ek_controller *controller = add_controller(NULL, "controller");

	spy(controller)->can_become_first = true;
	assert_false(ek_responder_become_first(view));
	assert_false(ek_responder_become_first(controller));
	ek_destroy(view);
	ek_destroy(controller);
}

TEST(becoming_fails_inside_a_hidden_view)
{
	ek_view *panel = add_willing(content, "panel");

	ek_view_set_hidden(panel, true);
	assert_false(ek_responder_become_first(panel));
	assert_false(ek_responder_become_first(add_willing(panel, "inner")));
}

TEST(after_a_resign_nobody_holds_the_status)
{
	ek_view *holder = add_willing(add_willing(content, "panel"), "holder");

	make_first(holder);
	assert_true(ek_responder_resign_first(holder));
	expect_calls("holder resigned-first");
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(resigning_a_status_that_another_holds_succeeds_and_changes_nothing)
{
	ek_view *holder = add_stubborn_holder();

	assert_true(ek_responder_resign_first(add_willing(content, "other")));
	assert_same(ek_window_first_responder(window), holder);
}

static void expect_status_ended_without_asking(void)
{
	expect_calls("holder resigned-first");
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(removing_the_holder_ends_its_status)
{
	ek_view *holder = add_stubborn_holder();

	ek_view_detach(holder);
	expect_status_ended_without_asking();
	ek_view_add_subview(content, holder);
	assert_false(ek_responder_is_first(holder));
}

TEST(removing_an_ancestor_ends_the_status)
{
	ek_view *panel = ek_view_superview(add_stubborn_holder());

	ek_view_detach(panel);
	expect_status_ended_without_asking();
	ek_destroy(panel);
}

TEST(hiding_the_holder_ends_its_status)
{
	ek_view_set_hidden(add_stubborn_holder(), true);
	expect_status_ended_without_asking();
}

TEST(hiding_an_ancestor_ends_the_status)
{
	ek_view_set_hidden(ek_view_superview(add_stubborn_holder()), true);
	expect_status_ended_without_asking();
}

TEST(destroying_the_holder_ends_its_status)
{
	ek_view *holder = add_stubborn_holder();

	spy(holder)->records = QUESTIONS;
	ek_destroy(holder);
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(destroying_an_ancestor_ends_the_status)
{
	ek_view *holder = add_stubborn_holder();

	spy(holder)->records = QUESTIONS;
	ek_destroy(ek_view_superview(holder));
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(hiding_the_view_of_a_controller_ends_the_controllers_status)
{
	ek_controller *holder = add_controller(ek_window_root(window), "holder");

	ek_view_add_subview(content, ek_controller_view(holder));
	make_first(holder);
	ek_view_set_hidden(ek_controller_view(holder), true);
	expect_status_ended_without_asking();
}

TEST(hiding_or_removing_another_view_leaves_the_holder)
{
	ek_view *holder = add_stubborn_holder();
	ek_view *inner = add_willing(holder, "inner");

	ek_view_set_hidden(inner, true);
	ek_destroy(inner);
	assert_same(ek_window_first_responder(window), holder);
}

TEST(end_editing_asks_a_holder_inside_the_view)
{
	ek_view *holder = add_stubborn_holder();

	assert_false(ek_view_end_editing(content, false));
	expect_calls("holder can-resign");
	spy(holder)->refuses = NULL;
	assert_true(ek_view_end_editing(holder, false));
	expect_calls("holder can-resign, holder resigned-first");
}

TEST(end_editing_by_force_does_not_ask)
{
	add_stubborn_holder();
	assert_true(ek_view_end_editing(content, true));
	expect_status_ended_without_asking();
}

TEST(end_editing_leaves_a_holder_outside_the_view)
{
	ek_view *holder = add_stubborn_holder();

	assert_true(ek_view_end_editing(ek_view_create(content), true));
	assert_same(ek_window_first_responder(window), holder);
}

TEST(a_candidate_that_the_old_holder_destroys_does_not_become_first)
{
	ek_view *holder = add_willing(content, "holder");
	ek_view *candidate = add_willing(content, "candidate");

	make_first(holder);
	on_call(holder, "resigned-first", ek_destroy, candidate);
	assert_false(ek_responder_become_first(candidate));
	expect_calls("holder resigned-first");
	assert_same(ek_window_first_responder(window), NULL);
}

TEST(a_holder_that_hands_the_status_on_as_it_resigns_leaves_only_one_told_that_it_is_first)
{
	ek_view *holder = add_willing(content, "holder");
	ek_view *heir = add_willing(content, "heir");
	ek_view *candidate = add_willing(content, "candidate");

	make_first(holder);
	on_call(holder, "resigned-first", become_first_hook, heir);
	if (ek_responder_become_first(candidate)) {
		expect_calls("holder resigned-first, heir became-first, heir resigned-first, "
			     "candidate became-first");
		assert_same(ek_window_first_responder(window), candidate);
	} else {
		expect_calls("holder resigned-first, heir became-first");
		assert_same(ek_window_first_responder(window), heir);
	}
}

static ek_window *show_other_window(void)
{
	ek_window *other = add_window("other", 100, 100);

	settle();
	return other;
}

TEST(the_first_window_shown_is_key_even_with_no_keyboard)
{
	show_other_window();
	assert_same(ek_app_key_window(app), window);
}

TEST(the_window_that_was_last_focused_activated_or_touched_is_key)
{
	ek_window *other = show_other_window();

	keyboard_enter(other);
	assert_same(ek_app_key_window(app), other);
	activate(window);
	assert_same(ek_app_key_window(app), window);
	aim_at(other);
	tap(10, 10);
	assert_same(ek_app_key_window(app), other);
	aim_at(window);
	click(10, 10);
	assert_same(ek_app_key_window(app), window);
}

TEST(hovering_over_a_window_or_resizing_it_does_not_make_it_key)
{
	ek_window *other = show_other_window();

	aim_at(other);
	mouse_move(10, 10);
	configure(other, 200, 200, 0);
	assert_same(ek_app_key_window(app), window);
}

TEST(a_window_stays_key_while_another_app_is_in_front)
{
	ek_window *other = show_other_window();

	keyboard_enter(other);
	keyboard_leave();
	assert_same(ek_app_key_window(app), other);
}

TEST(a_window_that_is_hidden_or_destroyed_is_key_no_more)
{
	ek_window *other = show_other_window();

	keyboard_enter(other);
	ek_view_set_hidden(other, true);
	settle();
	assert_same(ek_app_key_window(app), window);
	ek_destroy(window);
	assert_same(ek_app_key_window(app), NULL);
}

TEST(a_window_that_loses_the_keyboard_keeps_its_first_responder_and_has_its_presses_cancelled)
{
	ek_view *holder = add_willing(content, "holder");

	make_first(holder);
	key_down('a');
	key_down('b');
	keyboard_leave();
	key_up('a');
	expect_calls("holder press-began, holder press-began, holder press-cancelled, "
		     "holder press-cancelled");
	assert_same(ek_window_first_responder(window), holder);
}
