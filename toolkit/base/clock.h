/* The injected clock, and the timers that run on it. Times here are whole microseconds, so that a
 * limit of exactly 0.35 s does not depend on rounding. */
#pragma once

#include <ekiden/loop.h>
#include <math.h>

#define EKI_NEVER INT64_MAX

static inline int64_t eki_micros(double seconds)
{
	return llround(seconds * 1e6);
}

static inline double eki_seconds(int64_t micros)
{
	return (double)micros / 1e6;
}

/* Starts time afresh on that source; NULL is CLOCK_MONOTONIC. */
void eki_clock_use(int64_t (*source)(void));
/* The source's own time, which goes on while a handler runs. */
int64_t eki_clock_read(void);
/* The time of the event or timer being handled, else the source's. */
int64_t eki_clock_now(void);
/* Stops eki_clock_now() at that time, or at the last one pinned if that was later. */
void eki_clock_pin(int64_t time);
void eki_clock_unpin(void);

/* The earliest deadline, or EKI_NEVER. */
int64_t eki_timers_next(void);
/* Fires each timer that is due at eki_clock_now(), earliest first. */
void eki_timers_run(void);
/* Like ek_timer_start(), with a deadline in place of a delay. */
void eki_timer_start_at(ek_timer *timer, int64_t deadline);
