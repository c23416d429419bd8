/* Times a toolkit's hit test on the grid scene. Included from both C and C++. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

enum { SIDE = 100, CELLS = SIDE * SIDE, CELL_WIDTH = 8, CELL_HEIGHT = 6, CALLS = 2000 };

/* Runs the toolkit's hit test, and says whether it found that cell. */
typedef bool (*finds_cell_func)(int x, int y, int cell);

static inline int count_hits(finds_cell_func finds_cell, int calls)
{
	uint32_t random = 1;
	int hits = 0;
	for (int i = 0; i < calls; i++) {
		random = random * 1664525 + 1013904223;
		int pixel = (random >> 8) % (CELLS * CELL_WIDTH * CELL_HEIGHT);
		int x = pixel % (SIDE * CELL_WIDTH), y = pixel / (SIDE * CELL_WIDTH);
		hits += finds_cell(x, y, y / CELL_HEIGHT * SIDE + x / CELL_WIDTH);
	}
	return hits;
}

/* Returns the exit status. */
static inline int time_hit_test(finds_cell_func finds_cell)
{
	struct timespec start, end;
	count_hits(finds_cell, CALLS / 10);
	clock_gettime(CLOCK_MONOTONIC, &start);
	int hits = count_hits(finds_cell, CALLS);
	clock_gettime(CLOCK_MONOTONIC, &end);

	/* Not all, since a point outside a rounded corner may belong to the parent. */
	if (hits < CALLS / 2) {
		fprintf(stderr, "only %d of %d points found their cell\n", hits, CALLS);
		return 1;
	}
	double ns = (end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec);
	printf("hit test, %d siblings: %.0f ns\n", CELLS, ns / CALLS);
	return 0;
}
