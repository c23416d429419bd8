/* The steps that a recognizer may take, its actions, and its reset. */
#include "puppet.h"

#include <stdio.h>

static ek_view *add_a(void)
{
	return add_view(content, "a", 0, 0, 200, 200);
}

TEST(a_recognizer_hears_first_then_acts_then_the_view_is_told)
{
	puppet(add_discrete(add_a(), "r"))->talks = true;
	tap(50, 50);
	expect_calls("r hears began, a began, r hears ended, r ENDED, a cancelled, r reset");
}

TEST(a_continuous_recognizer_acts_at_each_step)
{
	ek_gesture *r = add_continuous(add_a(), "r");

	finger_down(0, 50, 50);
	for (int x = 51; x <= 53; x++)
		finger_move(0, x, 50);
	assert_state(r, CHANGED);
	finger_up(0);
	expect_calls("a began, r BEGAN, a cancelled, r CHANGED, r CHANGED, r ENDED");
	assert_state(r, POSSIBLE);
}

TEST(a_cancelled_touch_cancels_the_running_and_fails_the_undecided)
{
	add_continuous(add_a(), "r");
	finger_down(0, 50, 50);
	cancel_fingers();
	expect_calls("a began, a cancelled");
	finger_down(0, 50, 50);
	finger_move(0, 51, 50);
	cancel_fingers();
	expect_calls("a began, r BEGAN, a cancelled, r CANCELLED");
}

static void walk_to(ek_gesture *gesture, ek_gesture_state state)
{
	if (state >= EK_GESTURE_BEGAN && state <= EK_GESTURE_CANCELLED)
		ek_gesture_set_state(gesture, EK_GESTURE_BEGAN);
	if (state > EK_GESTURE_BEGAN)
		ek_gesture_set_state(gesture, state);
}

TEST(each_step_outside_the_diagram_is_a_client_bug_and_changes_nothing)
{
	/* From each state to possible, began, changed, ended, cancelled and failed. */
	static const char *const legal[] = { "-y-y-y", "--yyy-", "--yyy-",
					     "------", "------", "------" };
	ek_gesture *r = add_puppet(content, "r");

	for (ek_gesture_state from = 0; from <= EK_GESTURE_FAILED; from++) {
		for (ek_gesture_state to = 0; to <= EK_GESTURE_FAILED; to++) {
			const bool allowed = legal[from][to] == 'y';
			char action[32] = "";

			finger_down(0, 50, 50);
			walk_to(r, from);
			forget_calls();
			ek_gesture_set_state(r, to);
			if (!allowed)
				expect_client_bug("ek_gesture_set_state");
			else if (to != EK_GESTURE_FAILED)
				(void)snprintf(action, sizeof action, "r %s", state_word(to));
			expect_calls(action);
			expect_no_messages();
			assert_int_equal(ek_gesture_get_state(r), allowed ? to : from);
			cancel_fingers();
			assert_state(r, POSSIBLE);
			forget_calls();
		}
	}
}

TEST(a_step_with_no_touch_or_to_no_state_is_a_client_bug)
{
	ek_gesture *r = add_discrete(content, "r");

	ek_gesture_set_state(r, EK_GESTURE_ENDED);
	expect_client_bug("with no touch");
	finger_down(0, 50, 50);
	ek_gesture_set_state(r, EK_GESTURE_FAILED + 1);
	expect_client_bug("unknown state");
	finger_up(0);
	expect_calls("r ENDED");
}

TEST(after_a_final_state_it_hears_nothing_and_resets_when_its_touches_are_up)
{
	ek_gesture *r = add_puppet(content, "r");

	*puppet(r) = (struct puppet){ .talks = true, .on[EK_PHASE_MOVED] = EK_GESTURE_ENDED };
	finger_down(0, 50, 50);
	finger_down(1, 60, 50);
	finger_move(0, 51, 50);
	expect_calls("r hears began, r hears began, r hears moved, r ENDED");
	finger_move(0, 52, 50);
	finger_up(0);
	tap(70, 50);
	expect_no_calls();
	assert_state(r, ENDED);
	finger_up(1);
	expect_calls("r reset");
	assert_state(r, POSSIBLE);
}

TEST(only_the_hit_view_and_its_superviews_offer_candidates)
{
	ek_view *a = add_a();

	puppet(add_puppet(add_view(a, "child", 100, 100, 50, 50), "below"))->talks = true;
	puppet(add_puppet(add_view(content, "b", 200, 0, 99, 99), "beside"))->talks = true;
	puppet(add_puppet(EK_VIEW(window), "top"))->talks = true;
	puppet(add_puppet(a, "own"))->talks = true;
	finger_down(0, 50, 50);
	expect_calls("own hears began, top hears began, a began");
}

TEST(one_that_never_decides_is_stopped_three_seconds_after_its_last_touch)
{
	ek_gesture *r = add_puppet(add_a(), "r");

	finger_down(0, 50, 50);
	pass_time(10);
	finger_up(0);
	pass_time(2.999);
	expect_calls("a began");
	expect_no_messages();
	pass_time(0.001);
	expect_client_bug("r has not finished");
	expect_calls("a ended");
	assert_state(r, POSSIBLE);
	assert_true(ek_headless_is_idle(app));
}

TEST(one_that_never_ends_is_cancelled_and_a_new_touch_buys_it_time)
{
	puppet(add_puppet(content, "r"))->on[EK_PHASE_MOVED] = EK_GESTURE_BEGAN;
	finger_down(0, 50, 50);
	finger_move(0, 51, 50);
	finger_up(0);
	pass_time(2);
	tap(50, 50);
	pass_time(2.999);
	expect_calls("r BEGAN");
	pass_time(0.001);
	expect_client_bug("r has not finished");
	expect_calls("r CANCELLED");
}

TEST(a_nil_target_action_climbs_from_the_view_and_not_from_the_first_responder)
{
	ek_view *a = add_a(), *other = add_view(content, "other", 200, 0, 99, 99);
	ek_gesture *r = add_discrete(add_view(a, "child", 0, 0, 99, 99), "r");

	spy(a)->performs = spy(other)->performs = true;
	make_first(other);
	ek_gesture_add_target(r, NULL, &save_action);
	tap(50, 50);
	expect_calls("child began, a began, r ENDED, a save, child cancelled, a cancelled");
	assert_same(spy(a)->last_sender, r);
}

TEST(targets_go_in_the_order_added_until_removed_or_destroyed)
{
	ek_view *a = add_a(), *b = add_view(content, "b", 0, 0, 9, 9);
	ek_gesture *r = add_discrete(content, "r");

	spy(a)->performs = spy(b)->performs = true;
	ek_gesture_add_target(r, b, &open_action);
	ek_gesture_add_target(r, a, &save_action);
	tap(300, 300);
	expect_calls("r ENDED, b open, a save");
	ek_gesture_remove_target(r, a, &save_action);
	ek_destroy(b);
	tap(300, 300);
	expect_calls("r ENDED");
}
