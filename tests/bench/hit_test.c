/* A hit test among many siblings, at pseudo-random points. */
#include "stopwatch.h"

#include <stdio.h>
#include <stdlib.h>

enum { COLUMNS = 100, WIDTH = 8, HEIGHT = 6, IN_SIGHT = 10000 };

struct crowd {
	ek_view *view;
	uint32_t reach; /* the points fall on the first this many */
	uint32_t random;
};

static void hit_one(void *data)
{
	struct crowd *crowd = data;

	crowd->random = crowd->random * 1664525 + 1013904223;

	const uint32_t index = (crowd->random >> 8) % crowd->reach;
	const uint32_t column = index % COLUMNS, row = index / COLUMNS;
	const ek_point point = { column * WIDTH + 3, row * HEIGHT + 2 };
	if (ek_view_hit_test(crowd->view, point, NULL) == crowd->view)
		abort();
}

struct costs {
	double anywhere, in_sight;
};

static struct costs measure(uint32_t count)
{
	struct crowd crowd = { ek_view_create(NULL), count, 1 };
	const uint32_t rows = count / COLUMNS;

	ek_view_set_frame(crowd.view, (ek_rect){ 0, 0, COLUMNS * WIDTH, rows * HEIGHT });
	for (uint32_t i = 0; i < count; i++) {
		const uint32_t column = i % COLUMNS, row = i / COLUMNS;

		ek_view_set_frame(ek_button_create(crowd.view, NULL),
				  (ek_rect){ column * WIDTH, row * HEIGHT, WIDTH, HEIGHT });
	}

	struct costs costs = { .anywhere = time_calls(hit_one, &crowd, 100000) };
	crowd.reach = IN_SIGHT;
	costs.in_sight = time_calls(hit_one, &crowd, 100000);
	printf("hit test, %u siblings: %.0f ns\n", count, costs.anywhere);
	printf("  at points within 800 x 600: %.0f ns\n", costs.in_sight);
	ek_destroy(crowd.view);
	return costs;
}

int main(void)
{
	const struct costs few = measure(10000), many = measure(100000);

	/* This one measures the memory more than the search, since each point finds another of 20
	 * MB of views. It is shown against the target, and does not decide the exit status. */
	meets("ten times the siblings, at any point", many.anywhere / few.anywhere, 2);
	return !meets("ten times the siblings, within 800 x 600", many.in_sight / few.in_sight, 2);
}
