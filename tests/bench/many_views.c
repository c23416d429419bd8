/* Building, laying out and destroying many views, and changing one label among them. */
#include "stopwatch.h"

#include <malloc.h>
#include <stdio.h>

enum { COLUMNS = 10, WIDTH = 80, HEIGHT = 20, FEW = 10000, MANY = 100000 };

struct job {
	ek_window *window;
	int count;
};

static ek_stack *build(const struct job *job)
{
	ek_stack *stack = ek_stack_create(ek_window_content(job->window), EK_VERTICAL);

	for (int i = 0; i < job->count; i++)
		ek_view_create(stack);
	ek_view_layout_if_needed(job->window);
	return stack;
}

static void build_and_destroy(void *job)
{
	ek_destroy(build(job));
}

static void build_and_destroy_ten(void *job)
{
	ek_stack *stacks[MANY / FEW];

	for (int i = 0; i < MANY / FEW; i++)
		stacks[i] = build(job);
	for (int i = 0; i < MANY / FEW; i++)
		ek_destroy(stacks[i]);
}

/* One small tree fits the caches and takes few page faults. Ten at once need the large one's
 * memory, so only work that grows faster than a tree can make the large one slower. */
static double one_large_over_ten_small(void)
{
	ek_window *window = open_window(COLUMNS * WIDTH, 600);
	const double large = time_calls(build_and_destroy, &(struct job){ window, MANY }, 1);
	const double small = time_calls(build_and_destroy_ten, &(struct job){ window, FEW }, 1);

	close_window();
	return large / small;
}

static double bytes_for_a_view(void)
{
	enum { COUNT = 10000 };
	ek_view *parent = ek_view_create(NULL);
	const size_t before = mallinfo2().uordblks;

	for (int i = 0; i < COUNT; i++)
		ek_view_set_frame(ek_view_create(parent), (ek_rect){ i, 0, 1, 1 });

	const size_t bytes = mallinfo2().uordblks - before;
	ek_destroy(parent);
	return (double)bytes / COUNT;
}

static void change_label(void *label)
{
	static int counter;
	char text[16];

	snprintf(text, sizeof text, "%d", ++counter);
	ek_label_set_text(label, text);
	run_frame();
}

static ek_label *fill_with_labels(const struct job *job)
{
	ek_label *in_sight = NULL;

	for (int i = 0; i < job->count; i++) {
		const int column = i % COLUMNS, row = i / COLUMNS;
		ek_label *label = ek_label_create(ek_window_content(job->window), "Label");

		ek_view_set_frame(label, (ek_rect){ column * WIDTH, row * HEIGHT, WIDTH, HEIGHT });
		if (i == 5 * COLUMNS + 5)
			in_sight = label;
	}
	run_frame();
	return in_sight;
}

struct costs {
	double build, change;
};

static struct costs measure(int count)
{
	struct job job = { open_window(COLUMNS * WIDTH, 600), count };
	struct costs costs = { .build = time_calls(build_and_destroy, &job, 1) };

	costs.change = time_calls(change_label, fill_with_labels(&job), 200);
	printf("%d views: build, lay out and destroy %.1f ms; change one label %.1f us\n", count,
	       costs.build / 1e6, costs.change / 1e3);
	close_window();
	return costs;
}

int main(void)
{
	const bool small = meets("bytes for a plain view", bytes_for_a_view(), 256);
	const struct costs few = measure(FEW), many = measure(MANY);
	const bool builds = meets("build, one tree over ten", one_large_over_ten_small(), 1.5);
	const bool changes = meets("change, ten times the views", many.change / few.change, 2);

	return !(small && builds && changes);
}
