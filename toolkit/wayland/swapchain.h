/* The wl_shm buffers of one surface. They are made as the compositor's grip on them requires, and
 * each knows what it has missed, so that a frame is never painted twice. */
#pragma once

#include "core/backend.h"

#include <ekiden/loop.h>
#include <wayland-client.h>

struct eki_swapchain {
	struct wl_shm *shm;
	enum wl_shm_format format;
	struct wl_list buffers;	     /* the most recently shown first */
	int width, height;	     /* of all but the retired ones */
	struct eki_buffer *shown;    /* NULL if no frame of this size has been presented */
	struct eki_buffer *acquired; /* from acquire until present */
	uint64_t frames;	     /* presented so far */
	ek_timer *retry;	     /* NULL unless the last buffer could not be made */
	double retry_delay;
};

void eki_swapchain_init(struct eki_swapchain *chain, struct wl_shm *shm);
void eki_swapchain_finish(struct eki_swapchain *chain);
/* A new one retires the buffers, as a new size does. */
void eki_swapchain_set_format(struct eki_swapchain *chain, enum wl_shm_format format);

/* False if the compositor holds all the buffers that we allow it, or memory or fds have run out.
 * Either way the loop turns when it is worth asking again. */
bool eki_swapchain_acquire(struct eki_swapchain *chain, int width, int height,
			   struct eki_canvas *canvas);
/* Gives up the acquired buffer, which the caller attaches and commits. */
struct wl_buffer *eki_swapchain_present(struct eki_swapchain *chain,
					const pixman_region32_t *damage);
