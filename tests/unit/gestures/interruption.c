/* Recognizers, views and windows that are disabled, taken away or destroyed in mid-gesture. */
#include "puppet.h"

static ek_view *a;
static ek_gesture *r;

static void set_up(void)
{
	a = add_view(content, "a", 0, 0, 200, 200);
	r = add_continuous(a, "r");
}

static void begin(void)
{
	finger_down(0, 50, 50);
	finger_move(0, 51, 50);
}

static void finish(void)
{
	finger_move(0, 52, 50);
	finger_up(0);
}

static void set_up_running(void)
{
	set_up();
	begin();
	expect_calls("a began, r BEGAN, a cancelled");
}

static void disable(ek_gesture *gesture, void *data)
{
	ek_gesture_set_enabled(gesture, false);
}

static void destroy(ek_gesture *gesture, void *object)
{
	ek_destroy((ek_object *)object);
}

TEST(disabling_cancels_and_enabling_waits_for_the_next_touch)
{
	set_up_running();
	ek_gesture_set_enabled(r, false);
	expect_calls("r CANCELLED");
	ek_gesture_set_enabled(r, true);
	finish();
	expect_no_calls();
	tap(50, 50);
	expect_calls("a began, r ENDED, a cancelled");
}

TEST(disabling_an_undecided_one_releases_what_it_held)
{
	set_up();
	ek_gesture_set_delays_began(r, true);
	finger_down(0, 50, 50);
	ek_gesture_set_enabled(r, false);
	assert_state(r, FAILED);
	finish();
	expect_calls("a began, a moved, a ended");
}

TEST(disabled_in_its_own_action_each_callback_gets_began_and_one_end)
{
	set_up();
	ek_gesture_on(r, disable, NULL);
	record_actions(r, "r");
	begin();
	finish();
	expect_calls("a began, r BEGAN, r BEGAN, r CANCELLED, r CANCELLED, a cancelled");
}

TEST(destroyed_in_its_own_action_it_sends_no_more_and_the_view_is_cancelled)
{
	set_up();
	ek_gesture_on(r, destroy, r);
	record_actions(r, "r");
	begin();
	finish();
	expect_calls("a began, r BEGAN, a cancelled");
}

TEST(an_action_may_destroy_the_view_the_window_or_the_app)
{
	set_up();
	ek_gesture_on(r, destroy, a);
	begin();
	finish();
	expect_calls("a began, r BEGAN");

	set_up();
	ek_gesture_on(r, destroy, window);
	begin();
	finish();
	expect_calls("a began, r BEGAN");

	window = add_window("second", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	aim_at(window);
	set_up();
	ek_gesture_on(r, destroy, app);
	begin();
	expect_calls("a began, r BEGAN");
}

static bool destroy_on_touch(ek_gesture *gesture, const ek_touch *touch, void *object)
{
	destroy(gesture, object);
	return true;
}

static bool destroy_on_begin(ek_gesture *gesture, void *object)
{
	destroy(gesture, object);
	return true;
}

static bool destroy_on_meeting(ek_gesture *gesture, ek_gesture *other, void *object)
{
	destroy(gesture, object);
	return false;
}

TEST(destroyed_in_any_hook_it_leaves_the_touch_to_the_others)
{
	const ek_gesture_delegate delegates[] = {
		{ .should_receive_touch = destroy_on_touch },
		{ .should_begin = destroy_on_begin },
		{ .should_require_failure_of = destroy_on_meeting },
		{ .should_be_required_to_fail_by = destroy_on_meeting },
	};

	set_up();
	for (size_t i = 0; i < COUNT(delegates); i++) {
		ek_gesture *doomed = add_discrete(a, "doomed");
		ek_gesture_delegate delegate = delegates[i];

		delegate.size = sizeof delegate;
		delegate.data = doomed;
		ek_gesture_set_delegate(doomed, &delegate);
		tap(50, 50);
		expect_calls("a began, r ENDED, a cancelled");
	}
}

TEST(a_hook_that_destroys_the_next_candidate_does_not_hide_the_rest)
{
	set_up();

	ek_gesture *doomed = add_discrete(a, "doomed");
	set_hooks(add_puppet(a, "killer"), .should_receive_touch = destroy_on_touch,
		  .data = doomed);
	tap(50, 50);
	expect_calls("a began, r ENDED, a cancelled");
}

TEST(one_that_was_watched_before_may_be_destroyed_as_it_joins)
{
	ek_gesture *doomed = add_puppet(content, "doomed");

	tap(300, 300);
	ek_gesture_give_up(doomed, NULL);
	set_up();
	set_hooks(doomed, .should_require_failure_of = destroy_on_meeting, .data = doomed);
	tap(50, 50);
	expect_calls("a began, r ENDED, a cancelled");
}

static bool disable_on_begin(ek_gesture *gesture, void *data)
{
	disable(gesture, NULL);
	return true;
}

TEST(disabled_in_should_begin_it_fails)
{
	set_up();
	set_hooks(r, .should_begin = disable_on_begin);
	tap(50, 50);
	expect_calls("a began, a ended");
}

static void disable_hook(ek_object *gesture)
{
	disable(ek_cast(ek_gesture, gesture), NULL);
}

TEST(a_views_handler_may_disable_or_destroy_it)
{
	set_up();
	ek_gesture_set_cancels_touches(r, false);
	on_call(a, "moved", disable_hook, r);
	begin();
	finish();
	expect_calls("a began, r BEGAN, a moved, r CANCELLED, a moved, a ended");

	ek_gesture_set_enabled(r, true);
	on_call(a, "began", ek_destroy, r);
	tap(50, 50);
	expect_calls("a began, a ended");
}

TEST(detaching_cancels_it_and_it_works_on_another_view)
{
	set_up_running();
	ek_gesture_detach(r);
	expect_calls("r CANCELLED");
	assert_null(ek_gesture_view(r));
	finish();
	assert_true(ek_view_add_gesture(content, r));
	tap(300, 300);
	expect_calls("r ENDED");
}

TEST(whoever_performed_a_nil_targets_began_gets_its_end)
{
	ek_view *outer = add_view(content, "outer", 0, 0, 200, 200);

	set_up();
	ek_view_add_subview(outer, a);
	spy(outer)->performs = true;
	spy(outer)->records = ACTIONS;
	ek_gesture_add_target(r, NULL, &save_action);
	begin();
	expect_calls("a began, r BEGAN, outer save, a cancelled");
	ek_view_detach(a);
	expect_calls("r CANCELLED, outer save");
	ek_destroy(a);
}

TEST(an_ancestors_gesture_outlives_the_view_that_was_hit)
{
	set_up_running();
	finish();
	ek_view_add_gesture(content, r);
	forget_calls();
	begin();
	ek_destroy(a);
	finish();
	expect_calls("a began, r BEGAN, a cancelled, r CHANGED, r ENDED");
}

TEST(a_hidden_view_keeps_its_gesture_as_it_keeps_its_touch)
{
	set_up_running();
	ek_view_set_hidden(a, true);
	finish();
	expect_calls("r CHANGED, r ENDED");
}

TEST(hiding_the_window_cancels_it_without_waiting_for_the_lift)
{
	set_up_running();
	ek_view_set_hidden(window, true);
	expect_calls("r CANCELLED");
	assert_state(r, POSSIBLE);
	ek_view_set_hidden(window, false);
	finish();
	tap(50, 50);
	expect_calls("a began, r ENDED, a cancelled");
}

TEST(a_view_that_leaves_is_cancelled_and_its_waiting_tap_never_fires)
{
	set_up();
	ek_gesture_require_failure(r, add_puppet(a, "slow"));
	tap(50, 50);
	ek_view_detach(a);
	pass_time(5);
	expect_calls("a began, a cancelled");
	ek_destroy(a);
}

TEST(the_window_may_be_destroyed_with_events_held)
{
	set_up();
	ek_gesture_set_delays_began(r, true);
	record_actions(ek_long_press_create(a), "press");
	finger_down(0, 50, 50);
	ek_destroy(window);
	pass_time(5);
	finish();
	expect_no_calls();
}

TEST(an_end_that_send_event_drops_still_cancels_it)
{
	set_up_running();
	spy(window)->consumes = SENDS;
	finger_up(0);
	expect_calls("r CANCELLED");
	assert_state(r, POSSIBLE);
}
