/* A child process whose output is kept, and which never outlives its parent. */
#pragma once

#include <pwd.h>
#include <stdbool.h>
#include <stddef.h>

struct process;

struct process_options {
	char **environment;
	int input, extra;	   /* unless 0, they become the child's descriptors 0 and 3 */
	const struct passwd *user; /* NULL for our own */
};

struct process *process_start(const char *const argv[], struct process_options options);
/* Kills it, and all that it has started. */
void process_destroy(struct process *process);

const char *process_name(const struct process *process);
bool process_is_running(struct process *process);
void process_kill(struct process *process, int signal);
/* Waits for its end. Returns its exit code, or minus the signal that ended it. */
int process_wait(struct process *process);
/* Fails, with what it has logged, if it has ended. */
void process_expect_running(struct process *process);
bool process_was_awaited(const struct process *process);

/* Its standard output, less what has been skipped. Valid until the next such call. */
const char *process_output(struct process *process);
/* Of what that last returned, which may hold NULs. */
size_t process_output_length(const struct process *process);
/* Skips all that process_output() last returned. */
void process_skip_output(struct process *process);
/* All of its standard error. Valid until the next such call. */
const char *process_errors(struct process *process);

/* Whether each of its threads is blocked, waiting for something to happen. */
bool process_is_asleep(struct process *process);
/* How often its threads have left a processor, which stands still for as long as they sleep. */
unsigned long process_switches(struct process *process);
