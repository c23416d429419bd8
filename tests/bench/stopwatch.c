#include "stopwatch.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 9 };

ek_window *open_window(int width, int height)
{
	ek_app *app = ek_app_create_with(
		EK_STRUCT(ek_app_options, .id = "org.example.Benchmark", .headless = true));

	return ek_window_create(app, "Benchmark", width, height);
}

void close_window(void)
{
	ek_destroy(ek_app_current());
}

void run_frame(void)
{
	ek_headless_advance(ek_app_current(), 0.02);
}

void post(ek_window *window, ek_input input)
{
	input.size = sizeof input;
	input.window = ek_window_id(window);
	ek_app_post_input(ek_app_current(), &input);
}

double cpu_nanoseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static int compare(const void *a, const void *b)
{
	const double left = *(const double *)a, right = *(const double *)b;

	return (left > right) - (left < right);
}

double time_calls(void (*work)(void *data), void *data, int calls)
{
	double costs[ROUNDS];

	for (int round = 0; round < ROUNDS; round++) {
		const double start = cpu_nanoseconds();

		for (int i = 0; i < calls; i++)
			work(data);
		costs[round] = (cpu_nanoseconds() - start) / calls;
	}
	qsort(costs, ROUNDS, sizeof costs[0], compare);
	return costs[ROUNDS / 2];
}

bool meets(const char *what, double value, double limit)
{
	printf("%s: %.2f, %s %g\n", what, value, value <= limit ? "within" : "OVER", limit);
	return value <= limit;
}
