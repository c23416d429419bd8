/* Who wins: ties, company, requirements and the delegate's hooks. */
#include "puppet.h"

static bool yes(ek_gesture *gesture, ek_gesture *other, void *data)
{
	return true;
}

static bool ask(ek_gesture *gesture, ek_gesture *other, void *answer)
{
	note("%s asked about %s", ek_object_name(gesture), ek_object_name(other));
	return *(bool *)answer;
}

static void drag(void)
{
	finger_down(0, 50, 50);
	finger_move(0, 51, 50);
	finger_move(0, 52, 50);
	finger_up(0);
}

static ek_view *add_child(void)
{
	ek_view *child = add_view(content, "child", 0, 0, 200, 200);

	spy(child)->records = 0;
	return child;
}

TEST(the_first_to_recognize_wins_and_the_rest_hear_no_more)
{
	puppet(add_discrete(add_child(), "deep"))->talks = true;
	add_continuous(content, "early");
	drag();
	expect_calls("deep hears began, deep hears moved, early BEGAN, early CHANGED, early ENDED, "
		     "deep reset");
}

TEST(a_tie_goes_to_the_deepest_view_and_then_to_the_one_added_last)
{
	ek_view *child = add_child();

	add_discrete(child, "first");
	add_discrete(child, "second");
	add_discrete(content, "shallow");
	tap(50, 50);
	expect_calls("second ENDED");
}

TEST(a_tie_between_timers_goes_the_same_way)
{
	ek_view *child = add_child();

	record_actions(ek_long_press_create(child), "first");
	record_actions(ek_long_press_create(child), "second");
	record_actions(ek_long_press_create(content), "shallow");
	finger_down(0, 50, 50);
	pass_time(1);
	finger_up(0);
	expect_calls("second BEGAN, second ENDED");
}

TEST(recognizers_that_share_no_touch_are_not_in_conflict)
{
	add_continuous(add_child(), "left");
	add_continuous(add_view(content, "b", 200, 0, 200, 200), "right");
	finger_down(0, 50, 50);
	finger_down(1, 250, 50);
	finger_move(0, 51, 50);
	finger_move(1, 251, 50);
	expect_calls("b began, left BEGAN, right BEGAN, b cancelled");
}

TEST(a_running_recognizer_beats_one_that_a_later_finger_brings)
{
	add_discrete(add_child(), "late");
	add_continuous(content, "running");
	finger_down(1, 300, 300);
	finger_move(1, 301, 300);
	tap(50, 50);
	expect_calls("running BEGAN, running ENDED");
}

TEST(a_finger_that_joined_a_winner_is_not_half_of_a_double_tap)
{
	ek_tap *twice = ek_tap_create(add_child());

	ek_tap_set_taps(twice, 2);
	record_actions(twice, "double");
	record_actions(ek_pan_create(content), "pan");
	finger_down(1, 300, 300);
	finger_move(1, 320, 300);
	tap(50, 50);
	finger_up(1);
	tap(50, 50);
	expect_calls("pan BEGAN, pan ENDED");
}

TEST(any_one_of_four_answers_lets_two_run_together)
{
	for (int way = 0; way < 4; way++) {
		ek_gesture *b = add_continuous(content, "b"), *a = add_continuous(content, "a");

		if (way < 2)
			set_hooks(way ? a : b, .should_recognize_simultaneously = yes);
		puppet(a)->cannot_prevent = way == 2;
		puppet(b)->cannot_be_prevented = way == 3;
		drag();
		expect_calls("a BEGAN, b BEGAN, a CHANGED, b CHANGED, a ENDED, b ENDED");
		ek_destroy(a);
		ek_destroy(b);
	}
}

TEST(conflicts_are_settled_before_any_action)
{
	bool answer = false;

	set_hooks(add_discrete(content, "b"), .should_recognize_simultaneously = ask,
		  .data = &answer);
	add_discrete(content, "a");
	tap(50, 50);
	expect_calls("b asked about a, a ENDED");
}

TEST(a_requirement_waits_and_failure_releases_it)
{
	ek_gesture *b = add_puppet(content, "b"), *a = add_discrete(content, "a");

	assert_true(ek_gesture_require_failure(a, b));
	tap(50, 50);
	expect_no_calls();
	assert_state(a, POSSIBLE);
	assert_int_equal(ek_gesture_claimed_state(a), EK_GESTURE_ENDED);
	ek_gesture_set_state(b, EK_GESTURE_FAILED);
	expect_calls("a ENDED");
}

TEST(recognition_fails_the_waiting_one_even_if_they_may_run_together)
{
	ek_gesture *b = add_discrete(content, "b"), *a = add_continuous(content, "a");

	ek_gesture_require_failure(a, b);
	set_hooks(a, .should_recognize_simultaneously = yes);
	drag();
	expect_calls("b ENDED");
}

TEST(a_released_continuous_gesture_starts_with_began)
{
	ek_gesture *b = add_puppet(content, "b"), *a = add_continuous(content, "a");

	ek_gesture_require_failure(a, b);
	finger_down(0, 50, 50);
	finger_move(0, 51, 50);
	finger_move(0, 52, 50);
	expect_no_calls();
	ek_gesture_give_up(b, NULL);
	finger_move(0, 53, 50);
	finger_up(0);
	expect_calls("a BEGAN, a CHANGED, a ENDED");

	drag();
	expect_no_calls();
	ek_gesture_give_up(b, NULL);
	expect_calls("a BEGAN, a ENDED");
}

TEST(a_cancelled_touch_does_not_release_one_that_waited_on_it)
{
	ek_gesture *b = add_puppet(content, "b"), *a = add_puppet(content, "a");

	puppet(a)->on[EK_PHASE_BEGAN] = EK_GESTURE_ENDED;
	ek_gesture_require_failure(a, b);
	finger_down(0, 50, 50);
	cancel_fingers();
	expect_no_calls();
	assert_state(a, POSSIBLE);
}

TEST(one_that_got_no_touch_does_not_block)
{
	ek_gesture *a = add_discrete(content, "a"), *off = add_puppet(content, "off");

	ek_gesture_set_enabled(off, false);
	ek_gesture_require_failure(a, off);
	ek_gesture_require_failure(a, add_puppet(add_child(), "elsewhere"));
	tap(300, 300);
	expect_calls("a ENDED");
}

TEST(a_chain_of_requirements_lets_the_last_that_can_win)
{
	ek_gesture *c = add_puppet(content, "c"), *b = add_discrete(content, "b");

	ek_gesture_require_failure(add_discrete(content, "a"), b);
	ek_gesture_require_failure(b, c);
	tap(50, 50);
	expect_no_calls();
	ek_destroy(c);
	expect_calls("b ENDED");
}

TEST(linked_recognizers_reset_together)
{
	ek_gesture *b = add_puppet(content, "b"), *a = add_puppet(content, "a");

	*puppet(a) = (struct puppet){ .talks = true, .on[EK_PHASE_BEGAN] = EK_GESTURE_FAILED };
	ek_gesture_require_failure(a, b);
	tap(50, 50);
	tap(50, 50);
	expect_calls("a hears began");
	assert_state(a, FAILED);
	ek_gesture_set_state(b, EK_GESTURE_ENDED);
	expect_calls("b ENDED, a reset");
}

TEST(a_delegate_adds_a_requirement_for_one_attempt)
{
	ek_gesture *b = add_discrete(content, "b"), *a = add_discrete(content, "a");
	bool answer = true;

	set_hooks(a, .should_require_failure_of = ask, .data = &answer);
	tap(50, 50);
	answer = false;
	tap(50, 50);
	expect_calls("a asked about b, b ENDED, a asked about b, a ENDED");

	ek_gesture_set_delegate(a, NULL);
	set_hooks(b, .should_be_required_to_fail_by = ask, .data = &answer);
	tap(50, 50);
	answer = true;
	tap(50, 50);
	expect_calls("b asked about a, a ENDED, b asked about a, b ENDED");
}

TEST(a_cycle_is_refused_by_name_and_input_goes_on)
{
	ek_gesture *c = add_discrete(content, "c"), *b = add_discrete(content, "b");
	ek_gesture *a = add_discrete(content, "a");

	assert_false(ek_gesture_require_failure(a, a));
	expect_client_bug("a -> a");
	ek_gesture_require_failure(a, b);
	ek_gesture_require_failure(b, c);
	assert_false(ek_gesture_require_failure(c, a));
	expect_client_bug("c -> a -> b -> c");
	tap(50, 50);
	expect_calls("c ENDED");
}

TEST(a_cycle_between_delegates_does_not_hang_input)
{
	set_hooks(add_discrete(content, "b"), .should_require_failure_of = yes);
	set_hooks(add_discrete(content, "a"), .should_require_failure_of = yes);
	tap(50, 50);
	expect_client_bug("b -> a -> b");
	expect_calls("b ENDED");
}

static bool is_on_the_left(ek_gesture *gesture, const ek_touch *touch, void *data)
{
	note("asked");
	return ek_touch_position(touch, NULL).x < 100;
}

TEST(a_refused_touch_stays_hidden_wherever_it_goes)
{
	ek_gesture *r = add_discrete(content, "r");

	puppet(r)->talks = true;
	set_hooks(r, .should_receive_touch = is_on_the_left);
	finger_down(0, 150, 50);
	finger_move(0, 50, 50);
	finger_up(0);
	expect_calls("asked");
	tap(50, 50);
	expect_calls("asked, r hears began, r hears ended, r ENDED, r reset");
}

static bool is_x(ek_gesture *gesture, const ek_press *press, void *data)
{
	return ek_press_keysym(press) == 'x';
}

TEST(a_refused_press_stays_hidden)
{
	ek_gesture *r = add_discrete(content, "r");

	ek_gesture_set_sources(r, EK_SOURCE_KEYS);
	set_hooks(r, .should_receive_press = is_x);
	press_key('y');
	expect_no_calls();
	press_key('x');
	expect_calls("r ENDED");
}

static bool refuse(ek_gesture *gesture, void *data)
{
	note("%s refused", ek_object_name(gesture));
	return false;
}

TEST(a_no_from_should_begin_is_failure_and_lets_the_next_win)
{
	add_discrete(content, "b");
	set_hooks(add_discrete(content, "a"), .should_begin = refuse);
	tap(50, 50);
	expect_calls("a refused, b ENDED");
}

TEST(the_hooks_go_with_their_owner)
{
	ek_view *owner = add_child();

	set_hooks(add_discrete(content, "r"), .owner = EK_OBJECT(owner), .should_begin = refuse);
	tap(50, 50);
	ek_destroy(owner);
	tap(50, 50);
	expect_calls("r refused, r ENDED");
}

EK_DECLARE_CLASS(stubborn);

static bool view_refuses(ek_view *self, ek_gesture *gesture)
{
	return refuse(gesture, NULL);
}

EK_DEFINE_STATELESS_CLASS(stubborn, ek_view,
	EK_OVERRIDE(view, .gesture_should_begin = view_refuses));

TEST(the_hit_view_can_refuse_too)
{
	ek_view *view = ek_new(stubborn, content);

	ek_view_set_frame(view, (ek_rect){ 0, 0, 100, 100 });
	add_discrete(content, "r");
	tap(50, 50);
	tap(150, 50);
	expect_calls("r refused, r ENDED");
}
