#include "wait.h"

#include <glib.h>

int64_t wait_deadline(void)
{
	return g_get_monotonic_time() + 20 * G_TIME_SPAN_SECOND;
}

bool wait_more(int64_t deadline)
{
	g_usleep(2 * G_TIME_SPAN_MILLISECOND);
	return g_get_monotonic_time() < deadline;
}
