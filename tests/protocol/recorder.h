/* A view that fills a window, is its first responder, and writes down what reaches it:
 *
 *	finger began 10,20 30,40	hover moved 5,5		press A shift	repeat a
 *	primary ended 10,20		wheel 0,48		text A		release A
 *	scroll began 0,3		pinch moved 1,2 x1.5 90°		cancel A
 *
 * If the view has a name, its lines start with that and a colon. */
#pragma once

#include <ekiden/ekiden.h>
#include <glib.h>

/* A mask. */
enum recording {
	RECORD_TOUCHES = 1 << 0,
	RECORD_HOVER = 1 << 1,
	RECORD_SCROLL = 1 << 2, /* and pinch */
	RECORD_PRESSES = 1 << 3,
	RECORD_TEXT = 1 << 4,
	RECORD_ALL = (1 << 5) - 1,
};

struct journal {
	GPtrArray *lines;
	enum recording recording;
	/* Runs inside the handler of each event that is written down. */
	void (*on_event)(const ek_event *event);
};

extern struct journal journal;

void journal_add(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* `name` can be NULL. */
ek_view *recorder_create(ek_window *window, const char *name);
