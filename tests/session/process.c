#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <grp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "wait.h"

/* A file, not a pipe, so that the child never blocks on it. */
struct capture {
	int fd;
	off_t offset;
	GString *text;
};

struct process {
	char *name;
	pid_t pid;     /* also of its group; reaped only when destroyed, so that it stays ours */
	siginfo_t end; /* its si_pid is 0 while it runs */
	bool awaited;
	struct capture output, errors;
};

struct threads {
	bool asleep;
	unsigned long switches;
};

static struct capture capture_create(void)
{
	int fd = memfd_create("capture", MFD_CLOEXEC);
	if (fd < 0)
		rig_fail("cannot make a file for output: %s", strerror(errno));
	return (struct capture){ .fd = fd, .text = g_string_new(NULL) };
}

static void capture_finish(struct capture *capture)
{
	close(capture->fd);
	g_string_free(capture->text, true);
}

static const char *capture_read(struct capture *capture)
{
	char chunk[4096];
	ssize_t length;
	while ((length = pread(capture->fd, chunk, sizeof chunk, capture->offset)) > 0) {
		g_string_append_len(capture->text, chunk, length);
		capture->offset += length;
	}
	return capture->text->str;
}

static bool change_user(const struct passwd *user)
{
	/* It may have no right to be in our working directory. */
	return chdir("/") == 0 && setgroups(0, NULL) == 0 && setgid(user->pw_gid) == 0 &&
	       setuid(user->pw_uid) == 0;
}

static _Noreturn void become(const struct process *process, const char *const argv[],
			     struct process_options options)
{
	setpgid(0, 0);
	dup2(options.input ? options.input : open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(process->output.fd, STDOUT_FILENO);
	dup2(process->errors.fd, STDERR_FILENO);
	if (options.extra) {
		dup2(options.extra, 3);
		fcntl(3, F_SETFD, 0); /* dup2() does nothing if it is 3 already */
	}
	if (!options.user || change_user(options.user)) {
		prctl(PR_SET_PDEATHSIG, SIGKILL); /* a change of user would clear it */
		execvpe(argv[0], (char *const *)argv, options.environment);
	}
	perror(argv[0]);
	_exit(127);
}

struct process *process_start(const char *const argv[], struct process_options options)
{
	prctl(PR_SET_CHILD_SUBREAPER, 1); /* so that what it leaves behind can be waited for */
	struct process *process = g_new0(struct process, 1);
	process->name = g_path_get_basename(argv[0]);
	process->output = capture_create();
	process->errors = capture_create();
	process->pid = fork();
	if (process->pid < 0)
		rig_fail("cannot start %s: %s", argv[0], strerror(errno));
	if (process->pid == 0)
		become(process, argv, options);
	setpgid(process->pid, 0); /* whichever of the two runs first */
	return process;
}

void process_destroy(struct process *process)
{
	kill(-process->pid, SIGKILL);
	while (waitpid(-process->pid, NULL, 0) > 0)
		continue;
	capture_finish(&process->output);
	capture_finish(&process->errors);
	g_free(process->name);
	g_free(process);
}

const char *process_name(const struct process *process)
{
	return process->name;
}

bool process_is_running(struct process *process)
{
	waitid(P_PID, process->pid, &process->end, WEXITED | WNOHANG | WNOWAIT);
	return process->end.si_pid == 0;
}

void process_kill(struct process *process, int signal)
{
	if (process_is_running(process))
		kill(process->pid, signal);
}

int process_wait(struct process *process)
{
	process->awaited = true;
	WAIT_UNTIL(!process_is_running(process), "%s does not end", process->name);
	return process->end.si_code == CLD_EXITED ? process->end.si_status
						  : -process->end.si_status;
}

void process_expect_running(struct process *process)
{
	if (!process_is_running(process))
		rig_fail("%s ended with status %d:\n%s", process->name, process_wait(process),
			 process_errors(process));
}

bool process_was_awaited(const struct process *process)
{
	return process->awaited;
}

const char *process_output(struct process *process)
{
	return capture_read(&process->output);
}

size_t process_output_length(const struct process *process)
{
	return process->output.text->len;
}

void process_skip_output(struct process *process)
{
	g_string_truncate(process->output.text, 0);
}

const char *process_errors(struct process *process)
{
	return capture_read(&process->errors);
}

static unsigned long status_number(const char *status, const char *label)
{
	const char *line = strstr(status, label);
	if (!line)
		rig_fail("this kernel does not report%s", label);
	return strtoul(line + strlen(label), NULL, 10);
}

static struct threads inspect_threads(struct process *process)
{
	struct threads threads = { .asleep = true };
	if (!process_is_running(process))
		return threads;

	g_autofree char *tasks = g_strdup_printf("/proc/%d/task", (int)process->pid);
	GDir *dir = g_dir_open(tasks, 0, NULL);
	if (!dir)
		rig_fail("cannot read %s", tasks);
	for (const char *task; (task = g_dir_read_name(dir));) {
		g_autofree char *path = g_build_filename(tasks, task, "status", NULL);
		g_autofree char *status = NULL;
		if (!g_file_get_contents(path, &status, NULL, NULL)) {
			threads.asleep = false; /* it has just ended */
			continue;
		}
		threads.asleep &= strstr(status, "\nState:\tS") != NULL;
		threads.switches += status_number(status, "\nvoluntary_ctxt_switches:") +
				    status_number(status, "\nnonvoluntary_ctxt_switches:");
	}
	g_dir_close(dir);
	return threads;
}

bool process_is_asleep(struct process *process)
{
	return inspect_threads(process).asleep;
}

unsigned long process_switches(struct process *process)
{
	return inspect_threads(process).switches;
}
