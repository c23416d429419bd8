/* A private headless sway with a keyboard, and what tests under it assert. */
#pragma once

#include <cairo.h>
#include <ekiden/color.h>
#include <ekiden/geometry.h>

#include "session/check.h"

enum { SWAY_WIDTH = 800, SWAY_HEIGHT = 600 };

/* When a test ends, each program that it has not awaited must have logged nothing, and must exit
 * cleanly when its window is closed. */
#define sway_test(function) cmocka_unit_test_teardown(function, finish_sway_test)
int finish_sway_test(void **state);

/* Runs the tests, or those that match a pattern in argv[1]. With no sway it skips each. */
#define run_sway_tests(tests, argc, argv) \
	run_session_tests(tests, sizeof(tests) / sizeof((tests)[0]), \
			  (argc) > 1 ? (argv)[1] : NULL, sway_unavailable())
/* Why sway cannot be driven here, or NULL if it can. */
const char *sway_unavailable(void);

/* Takes the place of any session that still runs. Windows tile, with no borders. */
void sway_start(void);
/* As rig_spawn(), and waits until its window has the keys. */
struct process *sway_launch(const char *program, const char *argument);
/* Starts fcitx5, and waits until it composes Korean for the text that is being edited. */
struct process *sway_start_hangul(void);

/* Each fails unless the tool succeeds, and returns what it printed. */
#define swaymsg(...) process_output(session_run("swaymsg", __VA_ARGS__))
#define wtype(...) process_output(session_run("wtype", __VA_ARGS__))

/* The whole screen, through grim. The caller destroys it. */
cairo_surface_t *sway_screenshot(void);

/* The program prints this next, and has printed nothing else since the last such call. */
void expect_output(struct process *program, const char *text);
/* It has handled all that it has got, and sway has heard its answers. */
void sway_settle(struct process *program);
/* `color` can be a token. */
void expect_pixel(ek_point point, ek_color color);
