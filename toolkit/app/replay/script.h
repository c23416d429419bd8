/* A recording or a hand-written script, read into steps. docs/recordings.md has the format. */
#pragma once

#include <ekiden/input.h>
#include <glib.h>

#define EKI_SCRIPT_MAGIC "ekiden-recording"

enum {
	EKI_SCRIPT_VERSION = 1,
	EKI_SCRIPT_MAX_BYTES = 64 * 1024 * 1024,
	EKI_SCRIPT_MAX_STEPS = 1000000,
	/* Past evdev's last code: for a key that is masked, or that a script names by its sense. */
	EKI_UNKNOWN_KEY_CODE = 1000,
};

enum eki_step_type {
	EKI_STEP_INPUT,
	EKI_STEP_TURN,
	EKI_STEP_WAIT,
	EKI_STEP_RESIZE,
	EKI_STEP_SCREENSHOT,
	EKI_STEP_SCHEME,
};

struct eki_step {
	enum eki_step_type type;
	unsigned line;
	bool alone; /* the input does not merge with the next */
	bool dark;
	double time;	/* of a turn, or the length of a wait */
	double due;	/* the time up to which a turn runs timers */
	char *path;	/* of a screenshot */
	ek_input input; /* owns its strings; a resize and a screenshot use its window */
};

struct eki_script {
	GArray *steps;
	/* It has a `start` line, so it brings its own turns, configures and frames. */
	bool is_recording;
	double start;
	bool has_drags, has_input_method; /* what the recorded back end could do */
	unsigned cut_line; /* a recording's last, if that has no line end and was left out */
};

/* Depends on nothing but the bytes. On NULL, the caller frees `*error`, which names the line. */
struct eki_script *eki_script_parse(const char *bytes, size_t length, char **error);
void eki_script_free(struct eki_script *script);
