#include "chance.h"

GRand *user_dice, *app_dice;

void chance_seed(unsigned seed)
{
	if (!user_dice) {
		user_dice = g_rand_new();
		app_dice = g_rand_new();
	}
	g_rand_set_seed(user_dice, seed);
	g_rand_set_seed(app_dice, ~seed);
}

static const int *weight_at(const void *table, size_t index, size_t size)
{
	return (const int *)((const char *)table + index * size);
}

const void *pick_weighted(GRand *dice, const void *table, size_t count, size_t size)
{
	int total = 0;
	size_t index = 0;

	for (size_t i = 0; i < count; i++)
		total += *weight_at(table, i, size);
	for (int left = below(dice, total); (left -= *weight_at(table, index, size)) >= 0;)
		index++;
	return weight_at(table, index, size);
}

ek_view *any_view_in(GRand *dice, ek_window *window)
{
	ek_view *view = EK_VIEW(window);

	while (view && !one_in(dice, 30)) {
		ek_view *chosen = NULL;
		int count = 0;

		ek_for_each_subview (subview, view) {
			if (!ek_view_is_hidden(subview) && one_in(dice, ++count))
				chosen = subview;
		}
		if (!chosen)
			break;
		view = chosen;
	}
	return view;
}
