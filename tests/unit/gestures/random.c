/* Random trees, recognizers and touch streams. EK_SEEDS=COUNT or FIRST+COUNT picks the seeds. */
#include "puppet.h"

#include <glib.h>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/common_interface_defs.h>
#endif

enum { VIEWS = 6, GESTURES = 7, FINGERS = 3, STEPS = 60, USUAL_SEEDS = 300 };

struct player {
	ek_weak gesture;
	bool sociable, running;
	uint64_t touches; /* a bit for each touch of this attempt */
	uint64_t won;	  /* and for each that it has ever recognized with */
};

static struct world {
	GRand *dice;
	ek_weak views[VIEWS];
	struct player players[GESTURES];
	bool down[FINGERS];
	ek_point places[FINGERS];
	int touches;
	bool meddles; /* whether callbacks disable and destroy things */
	const char *fault;
} world;

static int roll(int sides)
{
	return g_rand_int_range(world.dice, 0, sides);
}

static ek_gesture *gesture_of(const struct player *player)
{
	return ek_cast(ek_gesture, player->gesture.object);
}

static ek_view *view_at(int index)
{
	return ek_cast(ek_view, world.views[index].object);
}

static void meddle(void)
{
	ek_gesture *gesture = gesture_of(&world.players[roll(GESTURES)]);
	ek_view *view = view_at(1 + roll(VIEWS - 1));
	const int deed = world.meddles ? roll(60) : -1;

	if (deed == 0)
		ek_destroy(gesture);
	else if (deed == 1)
		ek_destroy(view);
	else if (deed == 2 && gesture && view)
		ek_view_add_gesture(view, gesture);
	else if (deed == 3 && view)
		ek_view_set_hidden(view, roll(2));
	else if (deed >= 4 && deed < 9 && gesture)
		ek_gesture_set_enabled(gesture, roll(2));
}

static bool may_share(const struct player *a, const struct player *b)
{
	/* A tap does not prevent one that needs more taps, and the destroyed prevent nothing. */
	return a == b || a->sociable || b->sociable || world.meddles ||
	       (ek_is(ek_tap, gesture_of(a)) && ek_is(ek_tap, gesture_of(b)) &&
		ek_tap_taps(ek_cast(ek_tap, gesture_of(a))) !=
			ek_tap_taps(ek_cast(ek_tap, gesture_of(b))));
}

static void check_action(ek_gesture *gesture, void *data)
{
	struct player *player = data;
	const ek_gesture_state state = ek_gesture_get_state(gesture);
	const bool starts = !player->running;

	if (starts ? state != EK_GESTURE_BEGAN && state != EK_GESTURE_ENDED
		   : state < EK_GESTURE_CHANGED || state == EK_GESTURE_FAILED)
		world.fault = "an action came out of order";
	player->running = state < EK_GESTURE_ENDED;
	for (int i = 0; i < GESTURES && starts; i++) {
		if ((world.players[i].won & player->touches) &&
		    !may_share(player, &world.players[i]))
			world.fault = "two exclusive recognizers fired for one touch";
	}
	if (starts)
		player->won |= player->touches;
}

static void meddle_in_action(ek_gesture *gesture, void *data)
{
	meddle();
}

/* Whether it will ignore one more finger. */
static bool is_full(ek_gesture *gesture)
{
	if (ek_is(ek_long_press, gesture))
		return ek_gesture_claimed_state(gesture) != EK_GESTURE_POSSIBLE;
	return ek_gesture_touch_count(gesture) >= 2 &&
	       (ek_is(ek_pinch, gesture) || ek_is(ek_rotation, gesture));
}

static bool receive(ek_gesture *gesture, const ek_touch *touch, void *data)
{
	struct player *player = data;

	meddle();
	if (roll(10) == 0)
		return false;
	if (ek_gesture_active_source(gesture) == EK_SOURCE_NONE)
		player->touches = 0;
	if (!is_full(gesture))
		player->touches |= UINT64_C(1) << world.touches;
	return true;
}

static bool mostly_begin(ek_gesture *gesture, void *data)
{
	meddle();
	return roll(8) > 0;
}

static bool keep_company(ek_gesture *gesture, ek_gesture *other, void *data)
{
	meddle();
	return ((const struct player *)data)->sociable;
}

/* Requirements point only to players made earlier, so there is no cycle. */
static bool sometimes_require(ek_gesture *gesture, ek_gesture *other, void *data)
{
	meddle();
	for (const struct player *earlier = world.players; earlier != data; earlier++) {
		if (gesture_of(earlier) == other)
			return roll(6) == 0;
	}
	return false;
}

static ek_gesture *make_gesture(ek_view *view)
{
	static const ek_class_getter classes[] = {
		ek_tap_class,	   ek_tap_class,   ek_long_press_class,
		ek_pan_class,	   ek_swipe_class, ek_pinch_class,
		ek_rotation_class, puppet_class,   puppet_class,
	};
	static const ek_gesture_state steps[] = { EK_GESTURE_POSSIBLE, EK_GESTURE_BEGAN,
						  EK_GESTURE_ENDED };
	ek_gesture *gesture = ek_object_create(classes[roll(COUNT(classes))](), view);

	if (ek_is(ek_tap, gesture))
		ek_tap_set_taps(ek_cast(ek_tap, gesture), 1 + roll(2));
	if (ek_is(puppet, gesture))
		*puppet(gesture) = (struct puppet){ .on = { steps[roll(2)], steps[roll(3)],
							    EK_GESTURE_ENDED } };
	ek_gesture_set_cancels_touches(gesture, roll(2));
	ek_gesture_set_delays_began(gesture, roll(2));
	ek_gesture_set_delays_ended(gesture, roll(2));
	return gesture;
}

static void meddle_in_handler(const ek_event *event)
{
	meddle();
}

static void build(void)
{
	for (int i = 0; i < VIEWS; i++) {
		ek_view *view = add_view(i ? view_at(roll(i)) : content, "view", i ? roll(80) : 0,
					 i ? roll(80) : 0, 150 + roll(150), 150 + roll(150));

		spy(view)->records = 0;
		spy(view)->consumes = roll(3) ? 0 : TOUCHES;
		spy(view)->inspect = meddle_in_handler;
		ek_view_set_multiple_touch(view, roll(2));
		ek_view_set_exclusive_touch(view, roll(8) == 0);
		ek_weak_set(&world.views[i], view);
	}
	for (int i = 0; i < GESTURES; i++) {
		struct player *player = &world.players[i];
		ek_gesture *gesture = make_gesture(view_at(roll(VIEWS)));

		ek_weak_set(&player->gesture, gesture);
		player->sociable = roll(4) == 0;
		ek_gesture_on(gesture, meddle_in_action, NULL);
		ek_gesture_on(gesture, check_action, player);
		set_hooks(gesture, .data = player, .should_receive_touch = receive,
			  .should_begin = mostly_begin,
			  .should_recognize_simultaneously = keep_company,
			  .should_require_failure_of = sometimes_require);
		if (i && roll(3) == 0)
			ek_gesture_require_failure(gesture, gesture_of(&world.players[roll(i)]));
	}
}

static void take_step(void)
{
	const int id = roll(2) ? 0 : roll(FINGERS), deed = roll(20);
	ek_point *place = &world.places[id];

	if (deed == 0) {
		cancel_fingers();
		memset(world.down, 0, sizeof world.down);
	} else if (deed < 4) {
		pass_time(roll(600) / 1000.0);
	} else if (!world.down[id]) {
		if (roll(2))
			*place = (ek_point){ roll(250), roll(250) };
		world.touches++;
		world.down[id] = true;
		finger_down(id, place->x, place->y);
	} else if (deed < 12) {
		world.down[id] = false;
		finger_up(id);
	} else {
		*place = (ek_point){ place->x + roll(70) - 25, place->y + roll(40) - 20 };
		queue_finger_move(id, place->x, place->y);
		queue_input((ek_input){ .type = EK_INPUT_TOUCH_FRAME });
		if (roll(2))
			settle();
	}
	meddle();
}

static void check_rest(void)
{
	for (int i = 0; i < VIEWS; i++) {
		if (view_at(i) && spy(view_at(i))->touches_held != 0)
			world.fault = "a view did not get exactly one end for each began";
	}
	for (int i = 0; i < GESTURES; i++) {
		ek_gesture *gesture = gesture_of(&world.players[i]);

		if (gesture && world.players[i].running)
			world.fault = "a gesture began and never ended";
		if (gesture && (ek_gesture_get_state(gesture) != EK_GESTURE_POSSIBLE ||
				ek_gesture_active_source(gesture) != EK_SOURCE_NONE))
			world.fault = "a recognizer is not back at possible";
	}
	if (!ek_headless_is_idle(app))
		world.fault = "a timer still runs";
}

static void play(uint32_t seed)
{
	world = (struct world){ .dice = g_rand_new_with_seed(seed), .meddles = seed % 2 };
	build();
	for (int step = 0; step < STEPS; step++)
		take_step();
	for (int id = 0; id < FINGERS; id++)
		finger_up(id);
	pass_time(0.4);
	world.meddles = false;
	next_frame();
	check_rest();
	ek_destroy(view_at(0));
	g_rand_free(world.dice);
}

static uint32_t current_seed;

#ifdef __SANITIZE_ADDRESS__
static void blame_seed(void)
{
	g_printerr("in seed %u\n", current_seed);
}
#endif

static void take_as_fault(ek_log_level level, const char *message, void *data)
{
	g_printerr("%s\n", message);
	world.fault = "the toolkit logged a message";
}

TEST(any_stream_leaves_everybody_ended_and_at_rest)
{
	const char *wanted = g_getenv("EK_SEEDS");
	char *rest = NULL;
	uint32_t first = 0, count = wanted ? strtoul(wanted, &rest, 10) : USUAL_SEEDS;

	if (rest && *rest == '+') {
		first = count;
		count = strtoul(rest + 1, NULL, 10);
	}
#ifdef __SANITIZE_ADDRESS__
	__sanitizer_set_death_callback(blame_seed);
#endif
	ek_log_set_handler(take_as_fault, NULL);
	for (current_seed = first; current_seed < first + count; current_seed++) {
		play(current_seed);
		if (world.fault)
			fail_at(HERE, "seed %u: %s", current_seed, world.fault);
	}
}
