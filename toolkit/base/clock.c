#include "base/clock.h"

#include <glib.h>

static int64_t (*clock_source)(void);
static int64_t last_pin;
static bool pinned;

void eki_clock_use(int64_t (*source)(void))
{
	clock_source = source;
	last_pin = 0;
	pinned = false;
}

int64_t eki_clock_read(void)
{
	return clock_source ? clock_source() : g_get_monotonic_time();
}

int64_t eki_clock_now(void)
{
	return pinned ? last_pin : eki_clock_read();
}

void eki_clock_pin(int64_t time)
{
	last_pin = MAX(last_pin, time);
	pinned = true;
}

void eki_clock_unpin(void)
{
	pinned = false;
}

double ek_now(void)
{
	return eki_seconds(eki_clock_now());
}
