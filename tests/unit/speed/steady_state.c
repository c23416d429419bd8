/* Input allocates nothing once it is warm. */
#include "allocations.h"
#include "fixture/fixture.h"

#include <glib.h>

enum { LEVELS = 32, RECOGNIZERS = 8, WARM_UP = 4, ROUNDS = 50 };

struct leaf {
	int moves, presses;
};
EK_DECLARE_CLASS(leaf);

static void leaf_touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	ek_state(leaf, self)->moves++;
	ek_super(leaf, responder)->touches_moved(self, touches, event);
}

static void leaf_presses_began(ek_responder *self, const ek_press *press, const ek_event *event)
{
	ek_state(leaf, self)->presses++;
	ek_super(leaf, responder)->presses_began(self, press, event);
}

static bool leaf_can_become_first(ek_responder *self)
{
	return true;
}

EK_DEFINE_CLASS(leaf, ek_view,
	EK_OVERRIDE(responder,
		.touches_moved = leaf_touches_moved,
		.presses_began = leaf_presses_began,
		.can_become_first = leaf_can_become_first));

static bool always(ek_gesture *gesture, ek_gesture *other, void *data)
{
	return true;
}

static void count_call(ek_gesture *gesture, void *calls)
{
	++*(int *)calls;
}

/* The fixture's app and window are spies, whose notes would count too; those here are plain. */
static ek_view *build_tower(int *pan_calls)
{
	ek_window *plain = ek_window_create(app, "Tower", WINDOW_SIDE, WINDOW_SIDE);
	ek_view *view = ek_window_content(plain);

	for (int level = 0; level < LEVELS; level++) {
		view = level == LEVELS - 1 ? ek_new(leaf, view) : ek_view_create(view);
		ek_view_set_fills_parent(view, true);
		if (level % (LEVELS / RECOGNIZERS) != 0)
			continue;

		ek_pan *pan = ek_pan_create(view);
		ek_gesture_set_cancels_touches(pan, false);
		ek_gesture_set_delegate(pan, EK_STRUCT(ek_gesture_delegate,
						       .should_recognize_simultaneously = always));
		ek_gesture_on(pan, count_call, pan_calls);
	}
	ek_destroy(window);
	window = plain;
	ek_headless_advance(app, 1);
	return view;
}

static void post(ek_input input)
{
	input.size = sizeof input;
	input.window = ek_window_id(window);
	ek_app_post_input(app, &input);
}

static void touch(ek_input_type type, double x)
{
	post((ek_input){ .type = type, .touch.position = { x, 10 } });
	post((ek_input){ .type = EK_INPUT_TOUCH_FRAME });
	ek_headless_advance(app, 0.01);
}

static void drag_once(void)
{
	touch(EK_INPUT_TOUCH_DOWN, 10);
	for (int step = 1; step <= 10; step++)
		touch(EK_INPUT_TOUCH_MOTION, 10 + 20 * step);
	touch(EK_INPUT_TOUCH_UP, 0);
}

static void press_once(void)
{
	const ek_input_key key = { .code = 30, .keysym = 'a', .characters = "a" };

	post((ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	post((ek_input){ .type = EK_INPUT_KEY_UP, .key = key });
	ek_headless_advance(app, 0.01);
}

static size_t allocations_of(void (*round)(void))
{
	for (int i = 0; i < WARM_UP; i++)
		round();

	const size_t before = allocation_count();
	for (int i = 0; i < ROUNDS; i++)
		round();
	return allocation_count() - before;
}

static void make_a_view(void)
{
	ek_destroy(ek_view_create(NULL));
}

TEST(the_counter_sees_the_librarys_allocations)
{
	assert_int_equal(allocations_of(make_a_view), ROUNDS);
}

TEST(a_drag_through_many_levels_and_recognizers_allocates_nothing)
{
	int pan_calls = 0;
	ek_view *leaf = build_tower(&pan_calls);

	assert_int_equal(allocations_of(drag_once), 0);
	assert_int_equal(ek_state(leaf, leaf)->moves, (WARM_UP + ROUNDS) * 10);
	assert_int_equal(pan_calls, (WARM_UP + ROUNDS) * 11 * RECOGNIZERS);
}

TEST(a_press_up_a_long_chain_allocates_nothing)
{
	int pan_calls = 0;
	ek_view *leaf = build_tower(&pan_calls);

	assert_true(ek_responder_become_first(leaf));
	assert_int_equal(allocations_of(press_once), 0);
	assert_int_equal(ek_state(leaf, leaf)->presses, WARM_UP + ROUNDS);
}
