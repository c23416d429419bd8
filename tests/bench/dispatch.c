/* A touch's motion through many levels with eight recognizers, and a press up the same chain. */
#include "stopwatch.h"

#include <stdio.h>

enum { RECOGNIZERS = 8 };

EK_DECLARE_CLASS(leaf);

static bool say_yes(ek_responder *self)
{
	return true;
}

EK_DEFINE_STATELESS_CLASS(leaf, ek_view, EK_OVERRIDE(responder, .can_become_first = say_yes));

static bool always(ek_gesture *gesture, ek_gesture *other, void *data)
{
	return true;
}

static void build_tower(ek_view *view, int levels)
{
	for (int level = 0; level < levels; level++) {
		view = ek_new(leaf, view);
		ek_view_set_fills_parent(view, true);
		if (level % (levels / RECOGNIZERS) != 0)
			continue;

		ek_pan *pan = ek_pan_create(view);
		ek_gesture_set_cancels_touches(pan, false);
		ek_gesture_set_delegate(pan, EK_STRUCT(ek_gesture_delegate,
						       .should_recognize_simultaneously = always));
	}
	ek_responder_become_first(view);
}

static void touch(ek_window *window, ek_input_type type, double x)
{
	post(window, (ek_input){ .type = type, .touch.position = { x, 50 } });
	post(window, (ek_input){ .type = EK_INPUT_TOUCH_FRAME });
	ek_headless_advance(ek_app_current(), 0);
}

static void move(void *window)
{
	static int step;

	touch(window, EK_INPUT_TOUCH_MOTION, 50 + 20 * (++step % 2));
}

static void press(void *window)
{
	const ek_input_key key = { .code = 30, .keysym = 'a', .characters = "a" };

	post(window, (ek_input){ .type = EK_INPUT_KEY_DOWN, .key = key });
	post(window, (ek_input){ .type = EK_INPUT_KEY_UP, .key = key });
	ek_headless_advance(ek_app_current(), 0);
}

struct costs {
	double move, press;
};

static struct costs measure(int levels)
{
	ek_window *window = open_window(100, 100);

	build_tower(ek_window_content(window), levels);
	run_frame();
	touch(window, EK_INPUT_TOUCH_DOWN, 50);

	const struct costs costs = { time_calls(move, window, 2000),
				     time_calls(press, window, 2000) };
	printf("%d levels: a move %.1f us, a press %.1f us\n", levels, costs.move / 1e3,
	       costs.press / 1e3);
	close_window();
	return costs;
}

int main(void)
{
	const struct costs shallow = measure(32), deep = measure(320);
	/* Linear, with room for a deep chain's falling out of the caches. */
	const bool moves = meets("move, ten times the depth", deep.move / shallow.move, 15);
	const bool presses = meets("press, ten times the depth", deep.press / shallow.press, 15);

	return !(moves && presses);
}
