#include "usage.h"

#include <glib.h>
#include <malloc.h>
#include <string.h>

/* NOLINTNEXTLINE: the sanitizer's runtime has this, and gcc installs no header for it. */
size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));

static size_t heap_in_use(void)
{
	if (__sanitizer_get_current_allocated_bytes)
		return __sanitizer_get_current_allocated_bytes();

	const struct mallinfo2 info = mallinfo2();
	return info.uordblks + info.hblkhd;
}

struct usage usage_now(void)
{
	struct usage usage = { .heap = heap_in_use() };
	g_autoptr(GDir) descriptors = g_dir_open("/proc/self/fd", 0, NULL);
	g_autofree char *maps = NULL;

	if (!descriptors || !g_file_get_contents("/proc/self/maps", &maps, NULL, NULL))
		g_error("cannot read /proc/self");
	while (g_dir_read_name(descriptors))
		usage.descriptors++;
	for (const char *at = maps; (at = strstr(at, "/memfd:")); at++)
		usage.buffers++;
	return usage;
}
