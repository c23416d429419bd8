/* What the tests are written in. A script has the compositor send events, then says what the app
 * saw. Each expect() covers all since the one before, so it means "and nothing else happened".
 * Logged messages count, as "error: ..." and "client bug: ...". */
#pragma once

#include "compositor/check.h"
#include "compositor/seat.h"
#include "recorder.h"

enum { WINDOW_WIDTH = 200, WINDOW_HEIGHT = 100 };

/* One window, from both ends. */
struct window {
	ek_window *handle;
	ek_view *view; /* a recorder */
	struct surface *surface;
};

/* Of start(). */
extern struct seat *seat;
extern struct window window;

/* A compositor with one seat of that version, and an app that shows one window. */
void start(int seat_version, uint32_t capabilities, enum recording recording);
/* The steps of start(), for a script that needs another compositor. */
void start_compositor(void);
ek_app *connect_app(void);
struct window open_window(const char *name);

/* Turns the loop until neither side has more to do. */
void settle(void);
/* Turns the loop until the app has seen that line, and forgets all that it saw. */
void await(const char *line);
/* Turns the loop until every timer that is due within `seconds` has fired. */
void outlast(double seconds);
/* Settles, and forgets what the app saw and asked for. */
void forget(void);
/* Settles, and forgets every time that the app saw this line. */
void ignore(const char *line);

struct sleep {
	bool has_deadline;
	bool waits_for_room; /* in the socket */
};

/* Settles, and says what would wake the loop other than an event. */
struct sleep next_sleep(void);

/* Checks and forgets what the app saw. */
#define expect(...) assert_string_equal(take_seen(), JOIN_LINES(__VA_ARGS__))
#define expect_nothing() expect(NULL)
/* Checks and forgets the requests that start with a match of the regular expression. */
#define expect_requests(pattern, ...) \
	assert_string_equal(take_requests(pattern), JOIN_LINES(__VA_ARGS__))
#define expect_no_requests(pattern) expect_requests(pattern, NULL)

/* The parts of those, which are macros so that a failure names the script's line. */
const char *take_seen(void);
const char *take_requests(const char *pattern);
const char *join_lines(const char *const lines[]);
#define JOIN_LINES(...) join_lines((const char *const[]){ __VA_ARGS__, NULL })

/* Formats a line that lasts until the script ends. */
const char *format_line(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Writes a file under a folder that lasts until the script ends, and returns its path. */
const char *write_file(const char *name, const void *content, size_t size);

int count_open_fds(void);
int count_threads(void);

int script_set_up(void **state);
/* Fails if anything happened after the last expect(), or if an fd was left open. */
int script_tear_down(void **state);
#define SCRIPT(name) cmocka_unit_test_setup_teardown(name, script_set_up, script_tear_down)
