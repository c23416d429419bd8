/* A child process whose output is kept, and which never outlives its parent. */
#pragma once

#include <stdbool.h>

struct process;

/* `fd` becomes the child's descriptor 3, unless it is -1. */
struct process *process_start(const char *const argv[], char **environment, int fd);
/* Kills it if it still runs. */
void process_destroy(struct process *process);

const char *process_name(const struct process *process);
bool process_is_running(struct process *process);
void process_kill(struct process *process, int signal);
/* Waits for its end. Returns its exit code, or minus the signal that ended it. */
int process_wait(struct process *process);
bool process_was_awaited(const struct process *process);

/* Its standard output, less what has been skipped. Valid until the next such call. */
const char *process_output(struct process *process);
/* Skips all that process_output() last returned. */
void process_skip_output(struct process *process);
/* All of its standard error. Valid until the next such call. */
const char *process_errors(struct process *process);

/* Whether each of its threads is blocked, waiting for something to happen. */
bool process_is_asleep(struct process *process);
/* How often its threads have left a processor, which stands still for as long as they sleep. */
unsigned long process_switches(struct process *process);
