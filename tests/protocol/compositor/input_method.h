/* text-input-v3, with the script as the input method. */
#pragma once

#include "seat.h"

#include "text-input-unstable-v3-server.h"

struct input_method {
	uint32_t commits;
	bool answers_commits; /* each with a `done`, as some compositors do */
	/* The surrounding text that was last sent. */
	char text[4096];
	int cursor, anchor;
};

extern struct input_method input_method;

struct wl_global *input_method_add(void);

/* The client's one text input, to send events to. */
struct wl_resource *text_input(void);
/* Sends `done` for the newest commit. */
void input_method_done(void);
