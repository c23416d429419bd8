#include "script.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

/* A script that waits this long will wait for ever. */
enum { WATCHDOG_SECONDS = 20 };

struct seat *seat;
struct window window;

static struct {
	GPtrArray *strings;
	char *folder;
	int open_fds;
} script;

static void record_message(ek_log_level level, const char *message, void *data)
{
	journal_add("%s: %s", level == EK_LOG_ERROR ? "error" : "client bug", message);
}

void start_compositor(void)
{
	server_start();
	shell_start(wl_compositor_interface.version, NULL);
}

ek_app *connect_app(void)
{
	server_enter_background();
	ek_app *app = ek_app_create("org.example.Script");
	server_leave_background();
	return app;
}

struct window open_window(const char *name)
{
	struct window opened = {
		.handle = ek_window_create(ek_app_current(), "Script", WINDOW_WIDTH, WINDOW_HEIGHT),
	};
	opened.view = recorder_create(opened.handle, name);
	settle();
	opened.surface = shell.newest_toplevel;
	assert_non_null(opened.surface);
	return opened;
}

void start(int seat_version, uint32_t capabilities, enum recording recording)
{
	journal.recording = recording;
	start_compositor();
	seat = seat_add(seat_version, capabilities);
	assert_non_null(connect_app());
	window = open_window(NULL);
	assert_int_equal(window.surface->frames, 1);
	expect_nothing();
	forget();
}

void settle(void)
{
	while (g_main_context_iteration(NULL, false))
		continue;
	if (server.violation)
		fail_msg("%s", server.violation);
}

void await(const char *line)
{
	while (!g_ptr_array_find_with_equal_func(journal.lines, line, g_str_equal, NULL))
		g_main_context_iteration(NULL, true);
	forget();
}

static void do_nothing(ek_timer *timer, void *data)
{
	/* That the timer has stopped is all that outlast() needs to know. */
}

/* Timers fire in order, so this proves that one did not however slow the machine is. */
void outlast(double seconds)
{
	settle();
	ek_timer *marker = ek_timer_create(NULL, do_nothing, NULL);
	ek_timer_start(marker, seconds);
	while (ek_timer_is_running(marker))
		g_main_context_iteration(NULL, true);
	ek_destroy(marker);
}

void forget(void)
{
	settle();
	g_ptr_array_set_size(journal.lines, 0);
	g_ptr_array_set_size(server.requests, 0);
}

void ignore(const char *line)
{
	settle();
	unsigned index = 0;
	while (g_ptr_array_find_with_equal_func(journal.lines, line, g_str_equal, &index))
		g_ptr_array_remove_index(journal.lines, index);
}

struct sleep next_sleep(void)
{
	GMainContext *context = g_main_context_default();
	GPollFD fds[16];
	int priority = 0, timeout = 0;

	settle();
	assert_true(g_main_context_acquire(context));
	g_main_context_prepare(context, &priority);
	int count = g_main_context_query(context, priority, &timeout, fds, G_N_ELEMENTS(fds));
	assert_in_range(count, 1, G_N_ELEMENTS(fds));
	g_main_context_check(context, priority, fds, count);
	g_main_context_release(context);

	struct sleep next = { .has_deadline = timeout >= 0 };
	for (int i = 0; i < count; i++)
		next.waits_for_room |= fds[i].fd == server.client_fd && (fds[i].events & G_IO_OUT);
	return next;
}

static const char *keep(char *string)
{
	g_ptr_array_add(script.strings, string);
	return string;
}

/* Moves the lines that start with a match of `pattern` into one string. */
static const char *take_lines(GPtrArray *lines, const char *pattern)
{
	GString *taken = g_string_new("");
	for (unsigned i = 0; i < lines->len;) {
		const char *line = g_ptr_array_index(lines, i);
		if (g_regex_match_simple(pattern, line, G_REGEX_ANCHORED, 0)) {
			g_string_append_printf(taken, "%s%s", taken->len ? " | " : "", line);
			g_ptr_array_remove_index(lines, i);
		} else {
			i++;
		}
	}
	return keep(g_string_free(taken, false));
}

const char *take_seen(void)
{
	settle();
	return take_lines(journal.lines, "");
}

const char *take_requests(const char *pattern)
{
	settle();
	return take_lines(server.requests, pattern);
}

const char *join_lines(const char *const lines[])
{
	return keep(g_strjoinv(" | ", (char **)lines));
}

const char *format_line(const char *format, ...)
{
	va_list args;
	va_start(args, format);
	const char *line = keep(g_strdup_vprintf(format, args));
	va_end(args);
	return line;
}

const char *write_file(const char *name, const void *content, size_t size)
{
	const char *path = format_line("%s/%s", script.folder, name);
	assert_int_equal(g_mkdir_with_parents(keep(g_path_get_dirname(path)), 0700), 0);
	assert_true(g_file_set_contents_full(path, content, (gssize)size, G_FILE_SET_CONTENTS_NONE,
					     0600, NULL));
	return path;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
	return remove(path);
}

static int count_entries(const char *folder)
{
	g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
	int count = 0;
	while (g_dir_read_name(entries))
		count++;
	return count;
}

int count_open_fds(void)
{
	return count_entries("/proc/self/fd");
}

int count_threads(void)
{
	return count_entries("/proc/self/task");
}

/* Nothing of the user's may reach a script: not their compositor, bus, cursors or compose rules. */
static void isolate_environment(void)
{
	static const char *const folders[] = { "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "XCURSOR_PATH",
					       "HOME" };
	static const char *const settings[] = { "WAYLAND_DISPLAY", "WAYLAND_SOCKET",
						"XCURSOR_THEME",   "XCURSOR_SIZE",
						"XCOMPOSEFILE",	   "LC_ALL",
						"LC_CTYPE",	   "LANG" };

	for (size_t i = 0; i < G_N_ELEMENTS(folders); i++)
		g_setenv(folders[i], script.folder, true);
	for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
		g_unsetenv(settings[i]);
	g_unsetenv("XDG_ACTIVATION_TOKEN");
	g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", true);
}

int script_set_up(void **state)
{
	alarm(WATCHDOG_SECONDS);
	g_main_context_default(); /* opens an fd for good */
	script.open_fds = count_open_fds();
	script.strings = g_ptr_array_new_with_free_func(g_free);
	script.folder = g_dir_make_tmp("ekiden-script-XXXXXX", NULL);
	assert_non_null(script.folder);
	isolate_environment();

	journal = (struct journal){ g_ptr_array_new_with_free_func(g_free), RECORD_ALL, NULL };
	ek_log_set_handler(record_message, NULL);
	return 0;
}

int script_tear_down(void **state)
{
	/* The end of the app cancels what a script left held. Messages still count. */
	journal.recording = 0;
	ek_destroy(ek_app_current());
	if (server.display)
		server_stop();

	char unexpected[256];
	g_strlcpy(unexpected, take_lines(journal.lines, ""), sizeof(unexpected));
	ek_log_set_handler(NULL, NULL);
	g_ptr_array_unref(journal.lines);
	g_ptr_array_unref(script.strings);
	nftw(script.folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
	g_free(script.folder);

	assert_string_equal(unexpected, "");
	assert_int_equal(count_open_fds(), script.open_fds);
	return 0;
}
