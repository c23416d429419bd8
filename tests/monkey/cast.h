/* The objects that the monkey has made, and the books that each keeps of its calls. */
#pragma once

#include <ekiden/ekiden.h>
#include <glib.h>

struct actor {
	ek_object *object;
	const ek_class *cls;
	unsigned serial;
	GArray *open; /* what has begun at it and not ended */
	size_t rows;  /* of a list */
	int habits;   /* random bits, for what it does the same each time */
};

/* For a spy's `init`, `dispose` and `finish`. */
void cast_enter(ek_object *object, const ek_class *cls);
void cast_retire(ek_object *object);
void cast_forget(ek_object *object);

/* NULL for an object that is no spy. */
struct actor *actor_of(const void *object);

/* The living ones, oldest first. */
size_t cast_count(void);
struct actor *cast_at(size_t index);
/* How many are not freed yet. */
size_t cast_unfinished(void);
void cast_reset(void);

/* Every callback starts here. It fails if the object, which need not be a spy, is dead. */
void note_call(const void *object, const char *method);
/* The number of calls so far, and a hash of who got which and when. */
struct trail {
	unsigned long calls;
	uint32_t hash;
};
struct trail cast_trail(void);
extern bool is_verbose;

/* Books one step of a story, such as a "touch", and fails if that is out of order. `key` tells the
 * stories of one kind apart; with NULL they are only counted. */
void book(const void *object, const char *kind, const void *key, ek_phase phase);
bool is_open(const struct actor *actor, const char *kind);
/* The kind of a story that is still open, or NULL. Those that outlast input do not count. */
const char *unended_story(const struct actor *actor);
