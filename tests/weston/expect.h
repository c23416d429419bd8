/* What tests under weston assert. Each expectation waits for its condition to come true. */
#pragma once

#include <ekiden/color.h>

#include "rig/rig.h"
#include "session/check.h"

/* When a test ends, each program that it has not awaited must have logged nothing, and must exit
 * cleanly when its window is closed. In a sanitized build that includes having no leaks. */
#define weston_test(function) cmocka_unit_test_teardown(function, finish_weston_test)
int finish_weston_test(void **state);

/* Runs the tests, or those that match a pattern in argv[1]. With no weston it skips each. */
#define run_weston_tests(tests, argc, argv) \
	run_weston_test_array(tests, sizeof(tests) / sizeof((tests)[0]), \
			      (argc) > 1 ? (argv)[1] : NULL)
int run_weston_test_array(const struct CMUnitTest *tests, size_t count, const char *pattern);

/* The program has printed this since the last such call, and nothing else. */
void expect_output(struct process *program, const char *text);
/* It exits with status 1 and one line on standard error, which contains `words`. */
void expect_failure(struct process *program, const char *words);

void expect_window_size(int width, int height);
/* `color` can be a token. */
void expect_pixel(ek_point point, ek_color color);

/* A checksum of a part of the window, to tell whether it looks as it did. */
uint32_t look_of(ek_rect area);
void expect_look(ek_rect area, uint32_t look);
void expect_new_look(ek_rect area, uint32_t old_look);
/* How far the rightmost pixel that differs from `background` is into the area; 0 with none. */
int ink_width(ek_rect area, ek_color background);

void forget_damage(void);
/* Since forget_damage() something was damaged, and all of it lies in the area. */
void expect_damage_within(ek_rect area);
