/* Timers on the virtual clock, and how they are merged with input. */
#include "fixture/fixture.h"

static double start;

static void note_firing(ek_timer *timer, void *data)
{
	note("%s at %g", ek_object_name(timer), round((ek_now() - start) * 1e6) / 1e6);
}

static ek_timer *add_timer(const char *name, ek_timer_callback callback)
{
	ek_timer *timer = ek_timer_create(app, callback, NULL);

	ek_object_set_name(timer, name);
	start = ek_now();
	return timer;
}

/* A finger's down or up that happened `offset` after the start. */
static void queue_finger_at(ek_input_type type, double offset)
{
	queue_input((ek_input){ .type = type, .time = start + offset, .touch.position = { 9, 9 } });
	queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME, .time = start + offset });
}

TEST(the_virtual_clock_moves_only_when_told_to)
{
	const double before = ek_now();

	tap(10, 10);
	assert_near(ek_now(), before);
	pass_time(1.25);
	assert_near(ek_now(), before + 1.25);
}

TEST(a_timer_is_made_stopped_and_fires_once_exactly_at_its_time)
{
	ek_timer *timer = add_timer("timer", note_firing);

	assert_false(ek_timer_is_running(timer));
	ek_timer_start(timer, 0.35);
	pass_time(0.349);
	expect_no_calls();
	assert_true(ek_timer_is_running(timer));
	pass_time(0.001);
	expect_calls("timer at 0.35");
	assert_false(ek_timer_is_running(timer));
	pass_time(10);
	expect_no_calls();
}

TEST(timers_fire_by_deadline_and_then_in_the_order_started)
{
	ek_timer_start(add_timer("late", note_firing), 2);
	ek_timer_start(add_timer("first", note_firing), 1);
	ek_timer_start(add_timer("second", note_firing), 1);
	pass_time(5);
	expect_calls("first at 1, second at 1, late at 2");
}

TEST(starting_again_replaces_the_earlier_setting)
{
	ek_timer *timer = add_timer("timer", note_firing);

	ek_timer_start_repeating(timer, 1);
	ek_timer_start(timer, 3);
	pass_time(10);
	expect_calls("timer at 3");
}

TEST(a_repeating_timer_beats_until_it_is_stopped)
{
	ek_timer *timer = add_timer("timer", note_firing);

	ek_timer_start_repeating(timer, 0.5);
	pass_time(1.7);
	expect_calls("timer at 0.5, timer at 1, timer at 1.5");
	assert_false(ek_headless_is_idle(app));
	ek_timer_stop(timer);
	ek_timer_stop(timer);
	assert_true(ek_headless_is_idle(app));
	pass_time(10);
	expect_no_calls();
}

TEST(a_timer_ends_with_its_owner)
{
	ek_view *owner = ek_view_create(content);

	ek_timer_start(ek_timer_create(owner, note_firing, NULL), 1);
	ek_destroy(owner);
	pass_time(10);
	expect_no_calls();
}

static void fire_and_destroy(ek_timer *timer, void *victim)
{
	note_firing(timer, NULL);
	ek_destroy(victim ? victim : timer);
}

TEST(a_repeating_timer_can_destroy_itself)
{
	ek_timer_start_repeating(add_timer("timer", fire_and_destroy), 1);
	pass_time(10);
	expect_calls("timer at 1");
}

TEST(a_timer_can_destroy_another_that_is_due_at_the_same_time)
{
	ek_timer *victim = add_timer("victim", note_firing);

	ek_timer_start(ek_timer_create(app, fire_and_destroy, victim), 1);
	ek_timer_start(victim, 1);
	pass_time(10);
	expect_calls("ek_timer at 1");
}

TEST(a_delay_that_is_no_number_or_an_interval_of_zero_is_a_client_bug)
{
	ek_timer *timer = add_timer("timer", note_firing);

	ek_timer_start(timer, NAN);
	expect_client_bug("ek_timer_start");
	ek_timer_start_repeating(timer, 0);
	expect_client_bug("ek_timer_start_repeating");
	assert_false(ek_timer_is_running(timer));
}

TEST(a_huge_delay_does_not_wrap_around)
{
	ek_timer_start(add_timer("timer", note_firing), 1e300);
	pass_time(1000);
	expect_no_calls();
}

static ek_timer *hold_timer;

/* What a long press does. */
static void time_the_hold(const ek_event *event)
{
	if (ek_event_phase(event) == EK_PHASE_BEGAN)
		ek_timer_start(hold_timer, 0.5);
	else
		ek_timer_stop(hold_timer);
}

/* Both halves of the touch are handled together, long after they happened. */
static void deliver_late_touch(double held)
{
	hold_timer = add_timer("hold", note_firing);
	spy(add_view(content, "view", 0, 0, 100, 100))->inspect = time_the_hold;
	pass_time(5);
	queue_finger_at(EK_INPUT_TOUCH_DOWN, 1);
	queue_finger_at(EK_INPUT_TOUCH_UP, 1 + held);
	settle();
}

TEST(a_click_that_waited_in_the_queue_does_not_become_a_long_press)
{
	deliver_late_touch(0.1);
	expect_calls("view began, view ended");
}

TEST(a_long_press_that_waited_in_the_queue_stays_one)
{
	deliver_late_touch(0.8);
	expect_calls("view began, hold at 1.5, view ended");
}

static void note_clock(const ek_event *event)
{
	note("now %g", round((ek_now() - start) * 1e6) / 1e6);
}

TEST(the_clock_stands_at_the_time_of_the_event_being_handled)
{
	start = ek_now();
	spy(window)->inspect = note_clock;
	pass_time(5);
	queue_finger_at(EK_INPUT_TOUCH_DOWN, 2);
	settle();
	expect_calls("now 2");
	assert_near(ek_now(), start + 5);
}
