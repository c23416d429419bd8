#include "session.h"

#include <errno.h>
#include <ftw.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "session_config.h"

static struct session {
	char *dir;
	char **environment;
	const struct passwd *user;
	GPtrArray *programs, *others;
} session;

void rig_setenv(const char *name, const char *value)
{
	session.environment = value ? g_environ_setenv(session.environment, name, value, true)
				    : g_environ_unsetenv(session.environment, name);
}

static void isolate_environment(void)
{
	static const char *const inherited[] = {
		"DISPLAY",
		"WAYLAND_DISPLAY",
		"WAYLAND_SOCKET",
		"WAYLAND_DEBUG",
		"XKB_DEFAULT_VARIANT",
		"XKB_DEFAULT_OPTIONS",
		"SWAYSOCK",
		"I3SOCK",
	};
	/* Empty, so that no program reads this machine's sensors. */
	g_autofree char *sysfs = g_build_filename(session.dir, "sysfs", NULL);
	if (mkdir(sysfs, 0755) < 0)
		rig_fail("cannot make %s: %s", sysfs, strerror(errno));

	session.environment = g_get_environ();
	for (size_t i = 0; i < G_N_ELEMENTS(inherited); i++)
		rig_setenv(inherited[i], NULL);
	rig_setenv("XDG_RUNTIME_DIR", session.dir);
	rig_setenv("XDG_CONFIG_HOME", session.dir);
	rig_setenv("TMPDIR", session.dir);
	rig_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
	rig_setenv("EKIDEN_SYSFS", sysfs);
	rig_setenv("LC_ALL", "C.UTF-8");
	rig_setenv("LSAN_OPTIONS", "suppressions='" SESSION_LEAKS "':print_suppressions=0");
}

static void hand_over(const char *path)
{
	if (session.user && lchown(path, session.user->pw_uid, session.user->pw_gid) < 0)
		rig_fail("cannot give %s to %s: %s", path, session.user->pw_name, strerror(errno));
}

void session_start(const struct passwd *user)
{
	session_stop();
	session.user = user;
	session.programs = g_ptr_array_new_with_free_func((GDestroyNotify)process_destroy);
	session.others = g_ptr_array_new_with_free_func((GDestroyNotify)process_destroy);

	/* Another user may have no way into our own TMPDIR. */
	session.dir = g_build_filename(user ? "/tmp" : g_get_tmp_dir(), "ekiden-XXXXXX", NULL);
	if (!g_mkdtemp(session.dir))
		rig_fail("cannot make %s: %s", session.dir, strerror(errno));
	hand_over(session.dir);
	isolate_environment();
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
	return remove(path);
}

void session_stop(void)
{
	if (!session.dir)
		return;
	g_ptr_array_unref(session.programs);
	g_ptr_array_unref(session.others);
	nftw(session.dir, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
	g_free(session.dir);
	g_strfreev(session.environment);
	session = (struct session){ 0 };
}

const char *session_dir(void)
{
	return session.dir;
}

void session_write(const char *name, const char *text)
{
	g_autofree char *path = g_build_filename(session.dir, name, NULL);
	g_autofree char *folder = g_path_get_dirname(path);
	if (g_mkdir_with_parents(folder, 0700) < 0 ||
	    !g_file_set_contents_full(
		    path, text, -1,
		    G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING, 0600, NULL))
		rig_fail("cannot write %s", path);
	hand_over(folder);
	hand_over(path);
}

bool session_is_listening(const char *name)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	snprintf(address.sun_path, sizeof address.sun_path, "%s/%s", session.dir, name);
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (fd < 0)
		rig_fail("cannot make a socket: %s", strerror(errno));
	bool listening = connect(fd, (struct sockaddr *)&address, sizeof address) == 0;
	close(fd);
	return listening;
}

static struct process *start(GPtrArray *owner, const char *const argv[],
			     struct process_options options)
{
	if (!options.environment)
		options.environment = session.environment;
	struct process *process = process_start(argv, options);
	g_ptr_array_add(owner, process);
	return process;
}

struct process *session_serve(const char *const argv[], struct process_options options)
{
	/* Another user cannot use our home. */
	g_auto(GStrv) environment = g_strdupv(session.environment);
	if (session.user) {
		environment = g_environ_setenv(environment, "HOME", session.dir, true);
		environment = g_environ_unsetenv(environment, "XDG_CACHE_HOME");
		environment = g_environ_unsetenv(environment, "XDG_DATA_HOME");
	}
	options.environment = environment;
	options.user = session.user;
	return start(session.others, argv, options);
}

struct process *session_run_with(const void *input, size_t length, const char *const argv[])
{
	int fd = memfd_create("input", MFD_CLOEXEC);
	if (fd < 0 || (length && pwrite(fd, input, length, 0) != (ssize_t)length))
		rig_fail("cannot make a file for input: %s", strerror(errno));
	struct process *tool = start(session.others, argv, (struct process_options){ .input = fd });
	close(fd);

	int status = process_wait(tool);
	if (status != 0)
		rig_fail("%s ended with status %d:\n%s%s", argv[0], status, process_output(tool),
			 process_errors(tool));
	return tool;
}

struct process *rig_spawn(const char *program, const char *argument)
{
	g_autofree char *path = g_canonicalize_filename(program, SESSION_BUILD_DIR);
	const char *argv[] = { path, argument, NULL };
	return start(session.programs, argv, (struct process_options){ 0 });
}

struct process *rig_program(unsigned index)
{
	return session.programs && index < session.programs->len ? session.programs->pdata[index]
								 : NULL;
}
