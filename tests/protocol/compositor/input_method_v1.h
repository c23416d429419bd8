/* text-input-v1 as weston serves it, with the script as the on-screen keyboard. */
#pragma once

#include "seat.h"

#include "text-input-unstable-v1-server.h"

struct panel {
	struct wl_resource *input; /* the client's newest text input */
	struct surface *surface;   /* that it is active on, or NULL */
	uint32_t serial;	   /* of the newest state */
	bool shows;
};

extern struct panel panel;

struct wl_global *panel_add(void);
/* Ends the activation, as when its surface loses the keyboard. */
void panel_dismiss(void);
/* These are for the newest state. */
void panel_preedit(const char *text);
void panel_commit(const char *text);
