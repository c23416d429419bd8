/* Puts input on our clock. Listeners add records here; they go on to the toolkit together, once all
 * that has arrived is read, because a record's time depends on those that follow it. */
#pragma once

#include <ekiden/input.h>
#include <glib.h>

struct eki_timeline {
	GArray *batch;
	uint32_t stamp; /* the compositor's latest, in milliseconds that wrap */
	int64_t time;	/* the same moment on our clock */
	int64_t last_delivery;
	uint64_t deliveries;
};

void eki_timeline_init(struct eki_timeline *timeline);
/* Drops what was not delivered. */
void eki_timeline_finish(struct eki_timeline *timeline);

/* Adds a record for an event that has no time of its own. */
void eki_timeline_add(struct eki_timeline *timeline, ek_input input);
void eki_timeline_add_stamped(struct eki_timeline *timeline, uint32_t stamp, ek_input input);

/* Gives each record its time and queues it for the toolkit. */
void eki_timeline_deliver(struct eki_timeline *timeline);
