/* What the view gets while recognizers decide. */
#include "puppet.h"

enum { CANCELS = 1, DELAYS_BEGAN = 2, DELAYS_ENDED = 4 };

static ek_view *a;

static ek_gesture *set_up(int flags)
{
	a = add_view(content, "a", 0, 0, 200, 200);

	ek_gesture *r = add_puppet(a, "r");
	ek_gesture_set_cancels_touches(r, flags & CANCELS);
	ek_gesture_set_delays_began(r, flags & DELAYS_BEGAN);
	ek_gesture_set_delays_ended(r, flags & DELAYS_ENDED);
	return r;
}

/* The view's calls before the decision, and all calls after it. */
struct outcome {
	const char *before, *on_failure, *on_recognition;
};

static void decide(ek_gesture *r, const struct outcome *outcome, bool wins)
{
	expect_calls(outcome->before);
	ek_gesture_set_state(r, wins ? EK_GESTURE_ENDED : EK_GESTURE_FAILED);
}

TEST(each_mix_of_flags_with_a_decision_after_the_lift)
{
	static const struct outcome outcomes[] = {
		{ "a began, a moved, a ended", "", "r ENDED" },
		[CANCELS] = { "a began, a moved, a ended", "", "r ENDED" },
		[DELAYS_BEGAN] = { "", "a began, a moved, a ended",
				   "r ENDED, a began, a moved, a ended" },
		[DELAYS_BEGAN | CANCELS] = { "", "a began, a moved, a ended", "r ENDED" },
		[DELAYS_ENDED] = { "a began, a moved", "a ended", "r ENDED, a ended" },
		[DELAYS_ENDED |
			CANCELS] = { "a began, a moved", "a ended", "r ENDED, a cancelled" },
		[DELAYS_ENDED | DELAYS_BEGAN] = { "", "a began, a moved, a ended",
						  "r ENDED, a began, a moved, a ended" },
		{ "", "a began, a moved, a ended", "r ENDED" },
	};

	for (int i = 0; i < 16; i++) {
		const struct outcome *outcome = &outcomes[i / 2];
		ek_gesture *r = set_up(i / 2);

		finger_down(0, 50, 50);
		finger_move(0, 51, 50);
		finger_up(0);
		decide(r, outcome, i % 2);
		expect_calls(i % 2 ? outcome->on_recognition : outcome->on_failure);
		ek_destroy(a);
	}
}

TEST(each_mix_of_flags_with_a_decision_before_the_lift)
{
	static const struct outcome outcomes[] = {
		{ "a began", "a moved, a ended", "r ENDED, a moved, a ended" },
		[CANCELS] = { "a began", "a moved, a ended", "r ENDED, a cancelled" },
		[DELAYS_BEGAN] = { "", "a began, a moved, a ended",
				   "r ENDED, a began, a moved, a ended" },
		[DELAYS_BEGAN | CANCELS] = { "", "a began, a moved, a ended", "r ENDED" },
	};

	for (int i = 0; i < 16; i++) {
		const struct outcome *outcome = &outcomes[i / 2 & ~DELAYS_ENDED];
		ek_gesture *r = set_up(i / 2);

		finger_down(0, 50, 50);
		decide(r, outcome, i % 2);
		finger_move(0, 51, 50);
		finger_up(0);
		expect_calls(i % 2 ? outcome->on_recognition : outcome->on_failure);
		ek_destroy(a);
	}
}

TEST(the_flags_do_the_same_to_presses)
{
	static const struct outcome outcomes[] = {
		{ "a press-began, a press-ended", "", "r ENDED" },
		[CANCELS] = { "a press-began, a press-ended", "", "r ENDED" },
		[DELAYS_BEGAN] = { "", "a press-began, a press-ended",
				   "r ENDED, a press-began, a press-ended" },
		[DELAYS_BEGAN | CANCELS] = { "", "a press-began, a press-ended", "r ENDED" },
		[DELAYS_ENDED] = { "a press-began", "a press-ended", "r ENDED, a press-ended" },
		[DELAYS_ENDED | CANCELS] = { "a press-began", "a press-ended",
					     "r ENDED, a press-cancelled" },
		[DELAYS_ENDED | DELAYS_BEGAN] = { "", "a press-began, a press-ended",
						  "r ENDED, a press-began, a press-ended" },
		{ "", "a press-began, a press-ended", "r ENDED" },
	};

	for (int i = 0; i < 16; i++) {
		const struct outcome *outcome = &outcomes[i / 2];
		ek_gesture *r = set_up(i / 2);

		ek_gesture_set_sources(r, EK_SOURCE_KEYS);
		make_first(a);
		press_key('x');
		decide(r, outcome, i % 2);
		expect_calls(i % 2 ? outcome->on_recognition : outcome->on_failure);
		ek_destroy(a);
		forget_calls();
	}
}

TEST(a_key_that_a_recognizer_takes_is_not_typed)
{
	ek_gesture *r = set_up(CANCELS);

	ek_gesture_set_sources(r, EK_SOURCE_KEYS);
	puppet(r)->on[EK_PHASE_BEGAN] = EK_GESTURE_ENDED;
	make_first(a);
	spy(a)->records |= TEXT;
	key_down('x');
	key_repeat('x');
	key_up('x');
	expect_calls("r ENDED");
}

TEST(events_are_held_until_the_last_delaying_recognizer_has_decided)
{
	ek_gesture *r = set_up(DELAYS_BEGAN), *other = add_puppet(content, "other");

	ek_gesture_set_delays_began(other, true);
	tap(50, 50);
	ek_gesture_give_up(r, NULL);
	expect_no_calls();
	ek_gesture_give_up(other, NULL);
	expect_calls("a began, a ended");
}

TEST(a_cancelling_winner_drops_what_another_holds)
{
	ek_gesture *r = set_up(DELAYS_BEGAN);

	puppet(add_discrete(content, "winner"))->cannot_prevent = true;
	tap(50, 50);
	ek_gesture_give_up(r, NULL);
	expect_calls("winner ENDED");
}

static double start;

static void note_values(const ek_event *event)
{
	const ek_touch *touch = ek_touches_at(ek_event_touches(event), 0);

	note("%g from %g at %.1f taps %d%s%s", ek_touch_position(touch, NULL).x,
	     ek_touch_previous_position(touch, NULL).x, ek_touch_time(touch) - start,
	     ek_touch_tap_count(touch), ek_event_modifiers(event) ? " shift" : "",
	     ek_touch_phase(touch) == ek_event_phase(event) ? "" : " in the wrong phase");
}

TEST(held_events_keep_their_values)
{
	ek_gesture *r = set_up(DELAYS_BEGAN);

	spy(a)->inspect = note_values;
	start = ek_now();
	finger_down(0, 10, 50);
	pass_time(0.1);
	hold_modifiers(EK_MOD_SHIFT);
	finger_move(0, 20, 50);
	hold_modifiers(EK_MOD_NONE);
	pass_time(0.1);
	finger_up(0);
	finger_down(0, 25, 50);
	pass_time(1);
	ek_gesture_give_up(r, NULL);
	expect_calls("a began, 10 from 10 at 0.0 taps 1, a moved, 20 from 10 at 0.1 taps 1 shift, "
		     "a ended, 20 from 20 at 0.2 taps 1, a began, 25 from 25 at 0.2 taps 2");
}

TEST(a_views_newer_events_wait_behind_a_held_one_but_other_views_go_on)
{
	ek_gesture *r = set_up(DELAYS_ENDED);

	add_view(content, "b", 200, 0, 200, 200);
	tap(50, 50);
	click(50, 50);
	tap(250, 50);
	expect_calls("a began, b began, b ended");
	ek_gesture_give_up(r, NULL);
	expect_calls("a ended, a began, a ended");
}

TEST(a_recognizer_gets_every_finger_and_the_view_loses_its_own_in_one_call)
{
	ek_gesture *r = set_up(CANCELS);

	ek_view_set_multiple_touch(a, true);
	finger_down(0, 40, 50);
	finger_down(1, 60, 70);
	assert_int_equal(ek_gesture_touch_count(r), 2);
	assert_point(ek_gesture_position(r, NULL), 50, 60);
	ek_gesture_set_state(r, EK_GESTURE_BEGAN);
	finger_down(2, 80, 50);
	expect_calls("a began, a began, r BEGAN, a cancelled x2");
}

TEST(an_ignored_touch_is_neither_held_nor_cancelled)
{
	ek_gesture *r = set_up(CANCELS | DELAYS_BEGAN);

	finger_down(0, 50, 50);
	finger_down(1, 60, 50);
	ek_gesture_ignore_touch(r, ek_gesture_touch_at(r, 0));
	expect_calls("a began");
	ek_gesture_set_state(r, EK_GESTURE_ENDED);
	finger_up(0);
	expect_calls("r ENDED, a ended");
}
