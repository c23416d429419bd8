/* What the app's callbacks do besides their job: any legal change to anything. */
#pragma once

#include <ekiden/ekiden.h>

/* A plain callback meddles once in so many calls; 0 is never. */
void mischief_start(int rarity);
void mischief_stop(void);
/* Nothing happens between these two, which nest. */
void mischief_pause(void);
void mischief_resume(void);
/* Allows a few more moves. Without a bound, moves could set off one another for ever. */
void mischief_refresh(void);

/* Each may make a move, with a liking for `self` and what lies near it. The second is for calls
 * that come in floods, and the third for actions. */
void meddle(void *self);
void meddle_rarely(void *self);
void meddle_often(void *self);

/* A living spy of that class that the app may do with as it likes, or NULL. `near` can be NULL. */
void *any_actor(const ek_class *cls, void *near);

struct move {
	int weight;
	const char *name;
	ek_class_getter victim; /* NULL: any view that shows, which may be the gallery's */
	void (*make)(void *victim);
	bool is_one_call; /* so it needs no dispatch around it */
};
const struct move *any_move(void);
