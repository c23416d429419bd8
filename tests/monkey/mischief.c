#include "mischief.h"

#include "cast.h"
#include "chance.h"
#include "checks.h"
#include "inside.h"

#include <stdio.h>

enum { MOVES_IN_A_ROW = 6, TRIES = 12 };

static int usual_rarity, pauses, moves_left;
static unsigned idle_source;

void mischief_start(int rarity)
{
	usual_rarity = rarity;
	mischief_refresh();
}

void mischief_stop(void)
{
	usual_rarity = 0;
}

void mischief_pause(void)
{
	pauses++;
}

void mischief_resume(void)
{
	pauses--;
}

void mischief_refresh(void)
{
	moves_left = MOVES_IN_A_ROW;
}

/* A list owns its rows, and the round owns the app. */
static bool is_fair_game(void *object, const ek_class *cls)
{
	return ek_is_alive(object) && actor_of(object) && ek_object_cast(object, cls) &&
	       !ek_is(ek_list_row, object) && !ek_is(ek_app, object);
}

static ek_view *view_near(void *object)
{
	if (ek_is(ek_gesture, object))
		return ek_gesture_view(object);
	return ek_is(ek_controller, object) ? loaded_view(object) : ek_cast(ek_view, object);
}

/* The object, or something that belongs to a view above it. */
static void *any_above(const ek_class *cls, void *object)
{
	if (is_fair_game(object, cls) && one_in(app_dice, 2))
		return object;
	for (ek_view *view = view_near(object); view; view = ek_view_superview(view)) {
		void *const candidates[] = { next_gesture(view, NULL), ek_view_controller(view),
					     view };

		for (size_t i = 0; i < G_N_ELEMENTS(candidates); i++) {
			if (is_fair_game(candidates[i], cls) && one_in(app_dice, 2))
				return candidates[i];
		}
	}
	return NULL;
}

void *any_actor(const ek_class *cls, void *near)
{
	ek_window *key = ek_app_current() ? ek_app_key_window(ek_app_current()) : NULL;

	if (key && one_in(app_dice, 6))
		near = ek_window_first_responder(key);

	void *found = ek_is_alive(near) && !one_in(app_dice, 3) ? any_above(cls, near) : NULL;
	for (int i = 0; !found && i < TRIES && cast_count(); i++) {
		ek_object *object = cast_at(below(app_dice, cast_count()))->object;

		found = is_fair_game(object, cls) ? object : NULL;
	}
	return found;
}

static ek_view *any_shown_view(void)
{
	ek_view *view = any_view_in(app_dice, window_at(below(app_dice, window_count())));

	return shows(view) && !is_passive(ek_view_window(view)) ? view : NULL;
}

static void make(const struct move *move, void *near)
{
	void *victim = move->victim ? any_actor(move->victim(), near) : any_shown_view();

	if (!victim)
		return;
	if (is_verbose)
		(void)fprintf(stderr, "  move: %s %s\n", move->name, name_of(victim));
	move->make(victim);
}

/* With no dispatch around a call, what its callbacks destroy is freed before it returns. */
static gboolean move_outside_dispatch(void *data)
{
	const struct move *move = any_move();

	idle_source = 0;
	while (!move->is_one_call)
		move = any_move();
	make(move, NULL);
	return G_SOURCE_REMOVE;
}

static void meddle_one_in(void *self, int rarity)
{
	if (!usual_rarity || pauses || !moves_left || !one_in(app_dice, rarity))
		return;
	moves_left--;
	if (one_in(app_dice, 8) && !idle_source) {
		idle_source = g_idle_add_full(G_PRIORITY_HIGH, move_outside_dispatch, NULL, NULL);
		return;
	}
	ek_dispatch_begin();
	make(any_move(), self);
	ek_dispatch_end();
}

void meddle(void *self)
{
	meddle_one_in(self, usual_rarity);
}

void meddle_rarely(void *self)
{
	meddle_one_in(self, usual_rarity * 10);
}

void meddle_often(void *self)
{
	meddle_one_in(self, usual_rarity / 10 + 1);
}
