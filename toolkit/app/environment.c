#include "app/environment.h"
#include "app/inspector/inspector.h"
#include "core/trace/trace.h"

#include <ekiden/debug.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *const known_words[] = { "events", "inspect", "unmasked", "", NULL };

static FILE *trace_file;

static char **debug_words(void)
{
	const char *list = secure_getenv("EKIDEN_DEBUG");

	return list ? g_strsplit_set(list, ", ", -1) : NULL;
}

bool eki_debug_has(const char *word)
{
	g_auto(GStrv) words = debug_words();

	return words && g_strv_contains((const char *const *)words, word);
}

FILE *eki_debug_open(const char *variable)
{
	const char *path = secure_getenv(variable);
	struct stat status;

	if (!path || !*path)
		return NULL;

	/* A file that was there keeps its mode, unless we narrow it. */
	const int fd = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | O_NOCTTY, S_IRUSR | S_IWUSR);
	const bool ready = fd >= 0 && fstat(fd, &status) == 0 &&
			   (!S_ISREG(status.st_mode) ||
			    (fchmod(fd, S_IRUSR | S_IWUSR) == 0 && ftruncate(fd, 0) == 0));
	FILE *file = ready ? fdopen(fd, "w") : NULL;

	if (!file) {
		ek_log_error("cannot write %s, which %s names: %s", path, variable,
			     g_strerror(errno));
		if (fd >= 0)
			close(fd);
	}
	return file;
}

static void print_text(const ek_trace_record *record, void *data)
{
	(void)fputs(record->text, stderr);
}

static void write_json(const ek_trace_record *record, void *data)
{
	if (!trace_file ||
	    (fprintf(trace_file, "%s\n", record->json) >= 0 && fflush(trace_file) == 0))
		return;
	ek_log_error("the trace stops here: %s", g_strerror(errno));
	(void)fclose(g_steal_pointer(&trace_file));
}

void eki_debug_start_trace(void)
{
	g_auto(GStrv) words = debug_words();

	for (char **word = words; word && *word; word++) {
		if (!g_strv_contains(known_words, *word))
			ek_log_error(
				"EKIDEN_DEBUG has \"%s\"; it takes events, inspect and unmasked",
				*word);
	}
	eki_trace_shows_text = eki_debug_has("unmasked");
	if (eki_debug_has("events"))
		ek_trace_add_handler(print_text, NULL);
	if (eki_debug_has("inspect"))
		eki_inspector_start();
	trace_file = eki_debug_open("EKIDEN_TRACE");
	if (trace_file)
		ek_trace_add_handler(write_json, NULL);
}

void eki_debug_stop_trace(void)
{
	eki_inspector_stop();
	ek_trace_remove_handler(print_text, NULL);
	ek_trace_remove_handler(write_json, NULL);
	if (trace_file)
		(void)fclose(g_steal_pointer(&trace_file));
}
