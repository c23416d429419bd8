/* What the in-process benchmarks share. Each fails if it misses its target. */
#pragma once

#include <ekiden/ekiden.h>

/* A headless app with one window of that size. */
ek_window *open_window(int width, int height);
void close_window(void);
/* Lets the next frame be painted. */
void run_frame(void);
void post(ek_window *window, ek_input input);

double cpu_nanoseconds(void);
/* The median, over several rounds of that many calls, of the CPU nanoseconds that one takes. */
double time_calls(void (*work)(void *data), void *data, int calls);
/* Prints the comparison, and returns whether `value` is at most `limit`. */
bool meets(const char *what, double value, double limit);
