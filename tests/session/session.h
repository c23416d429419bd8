/* What the rigs share: a private runtime directory and environment, and the processes that run in
 * them. There is one at a time, and it owns each process that it returns. */
#pragma once

#include "process.h"
#include "wait.h"

/* Takes the place of any session that still runs. Its directory and its servers belong to `user`,
 * unless that is NULL. Programs and tools stay our own, so that user need not see the build. */
void session_start(const struct passwd *user);
/* Kills all that was started and removes its files. Does nothing if nothing was. */
void session_stop(void);

/* It is the runtime directory and the folder of settings. */
const char *session_dir(void);
/* Names are relative to that. */
void session_write(const char *name, const char *text);
bool session_is_listening(const char *name);

/* Starts a compositor or a daemon. The session fills in the environment and the user. */
struct process *session_serve(const char *const argv[], struct process_options options);
/* Runs an installed tool to its end, and fails unless it succeeds. */
#define session_run(...) session_run_with(NULL, 0, (const char *const[]){ __VA_ARGS__, NULL })
/* The same, with these bytes as its standard input. */
struct process *session_run_with(const void *input, size_t length, const char *const argv[]);

/* Starts a program under test, given by its full path or that in the build folder, with `argument`
 * unless that is NULL. */
struct process *rig_spawn(const char *program, const char *argument);
/* The programs in the order of their start; NULL past the last. */
struct process *rig_program(unsigned index);
/* Changes the environment of later processes. NULL unsets. */
void rig_setenv(const char *name, const char *value);
