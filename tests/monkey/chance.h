/* Seeded choices. The user's are apart from the app's, since a replay makes only the second. */
#pragma once

#include <ekiden/ekiden.h>
#include <glib.h>

extern GRand *user_dice, *app_dice;

void chance_seed(unsigned seed);

/* From 0 up to, but without, `count`. */
static inline int below(GRand *dice, size_t count)
{
	return count ? (int)(g_rand_int(dice) % count) : 0;
}

static inline int between(GRand *dice, int least, int most)
{
	return least + below(dice, most - least + 1);
}

static inline bool one_in(GRand *dice, int count)
{
	return below(dice, count) == 0;
}

#define ANY_OF(dice, array) ((array)[below(dice, G_N_ELEMENTS(array))])

/* One of `count` structs of that size, each of which starts with its weight as an int. */
const void *pick_weighted(GRand *dice, const void *table, size_t count, size_t size);
#define ANY_WEIGHTED(dice, table) pick_weighted(dice, table, G_N_ELEMENTS(table), sizeof(table)[0])

/* Most often one of the innermost. NULL for no window. */
ek_view *any_view_in(GRand *dice, ek_window *window);
