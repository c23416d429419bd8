/* The scripted compositor, with the kiosk as its client in a process of its own, so that what the
 * compositor keeps is not counted as the kiosk's. */
#pragma once

#include "compositor/seat.h"
#include "session/check.h"

struct host {
	struct process *kiosk;
	struct seat *seat;
	struct surface *main; /* the window that stays */
	long events;	      /* of the pointer, keys and fingers, without their frames */
	long windows, menus, transfers;
	bool is_asked_to_paste;
};

extern struct host host;

/* `argument` is the kiosk's, and can be NULL. */
void host_start(const char *argument);
/* Closes the kiosk, which must exit cleanly and have logged nothing. */
void host_finish(void);
/* A teardown for cmocka. */
int host_stop(void **state);

/* Lets each window paint once more, and returns when the kiosk has read all that was sent. */
void exchange(void);
void exchange_before(int64_t deadline, const char *condition);
#define EXCHANGE_UNTIL(condition) \
	for (const int64_t deadline_ = wait_deadline(); !(condition);) \
	exchange_before(deadline_, #condition)

/* Whether the main window waits for no frame, and so nothing in it moves. */
bool host_is_still(void);
/* Of every interface. */
int host_count_objects(void);
