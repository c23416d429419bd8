/* wl_compositor, wl_shm and xdg-shell. It keeps the picture that a user would see, made only of
 * what was damaged, and notes a violation for each rule of those protocols that the
 * client breaks. */
#pragma once

#include "server.h"

#include "xdg-shell-server.h"

struct surface {
	int width, height;
	uint32_t *picture;
	int frames; /* commits with a buffer */

	/* The rest is the shell's own. */
	bool is_toplevel, acked;
	int scale;
	uint32_t configure_serial, acked_serial;
	int exact_width, exact_height; /* of that configure, if it maximizes */
	bool exact;		       /* it has been acked */
	struct wl_resource *attached;
	GArray *damage;
	GPtrArray *callbacks;
	GQueue held; /* buffers, oldest first */
};

struct shell {
	bool withholds_configure; /* the first one */
	bool withholds_frames;	  /* as if the window were hidden */
	bool holds_buffers;	  /* else each goes back when the next one comes */
	struct surface *newest_toplevel;
	struct wl_global *compositor, *wm_base, *decorations;
};

extern struct shell shell;

/* Adds the three globals, in an order that no real compositor uses, except any named `omitted`. */
void shell_start(int compositor_version, const char *omitted);

/* NULL for NULL, and for a surface that the client has destroyed. */
struct wl_resource *surface_resource(struct surface *surface);
/* 0xRRGGBB. */
uint32_t surface_pixel(const struct surface *surface, int x, int y);

/* `state` is an xdg_toplevel_state, or 0. Returns the serial. */
uint32_t surface_configure(struct surface *surface, int width, int height, uint32_t state);
void surface_close(struct surface *surface);
void surface_finish_frames(struct surface *surface);
/* Releases the buffer that has been held longest. */
void surface_release_buffer(struct surface *surface);
