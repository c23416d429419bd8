#include "fuzz.h"

#include <sys/mman.h>
#include <unistd.h>

static const uint8_t *next, *end;

void program_load(const uint8_t *bytes, size_t length)
{
	next = bytes;
	end = bytes + length;
}

const struct operation *program_next(const struct operation *operations, size_t count)
{
	g_assert(count > 0);
	while (next < end && g_ascii_isspace(*next))
		next++;
	if (next == end)
		return NULL;

	const uint8_t letter = *next++;
	for (size_t i = 0; i < count; i++) {
		if (operations[i].letter == letter)
			return &operations[i];
	}
	return &operations[letter % count];
}

unsigned take(unsigned count)
{
	return next < end ? (uint8_t)(*next++ - '0') % count : 0;
}

struct memory_file memory_file_create(void)
{
	struct memory_file file = { .fd = memfd_create("fuzz", MFD_CLOEXEC) };

	g_assert_cmpint(file.fd, >=, 0);
	g_snprintf(file.path, sizeof file.path, "/proc/self/fd/%d", file.fd);
	return file;
}

void memory_file_fill(const struct memory_file *file, const char *text)
{
	g_assert_cmpint(ftruncate(file->fd, 0), ==, 0);
	g_assert_cmpint(pwrite(file->fd, text, strlen(text), 0), ==, strlen(text));
}

/* Bad input may be reported, but none is the app's misuse. */
static void forbid_client_bugs(ek_log_level level, const char *message, void *data)
{
	if (level == EK_LOG_CLIENT_BUG)
		g_error("client bug: %s", message);
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	static const char *const settings[] = { "EKIDEN_RECORD", "EKIDEN_REPLAY", "EKIDEN_TRACE",
						"WAYLAND_DISPLAY", "XDG_ACTIVATION_TOKEN" };
	static struct memory_file compose;

	for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
		g_unsetenv(settings[i]);
	g_setenv("EKIDEN_DEBUG", "unmasked", true);
	g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", true);
	g_setenv("XCURSOR_PATH", "/dev/null", true);

	/* The system's table would take most of each run to load. */
	compose = memory_file_create();
	memory_file_fill(&compose, "<dead_acute> <a> : \"á\"\n");
	g_setenv("XCOMPOSEFILE", compose.path, true);

	g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
	ek_log_set_handler(forbid_client_bugs, NULL);
	return 0;
}
