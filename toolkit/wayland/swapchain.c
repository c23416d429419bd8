#include "wayland/swapchain.h"

#include "wayland/fds.h"

#include <ekiden/log.h>
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
	/* On screen, waiting for the screen, on its way back, and being painted. Retired ones
	 * count too, or a resize under a stalled compositor would eat all memory. */
	MAX_BUFFERS = 4,
	BYTES_PER_PIXEL = 4,
	/* A buffer that sits out many frames would otherwise gather rectangles without end. */
	MAX_STALE_RECTS = 256,
};

/* Seconds. The wait doubles with each try that fails. */
static const double first_retry = 1 / 64.0, slowest_retry = 1;

struct eki_buffer {
	struct wl_list link;
	struct wl_buffer *wl_buffer;
	uint32_t *pixels;
	size_t size;
	pixman_region32_t stale; /* where it differs from the frame on show */
	uint64_t frame;		 /* that it last showed, from 1 */
	bool busy;		 /* from its commit until its release */
	bool retired;		 /* of an old size: goes at its release */
};

static void buffer_destroy(struct eki_buffer *buffer)
{
	wl_list_remove(&buffer->link);
	wl_buffer_destroy(buffer->wl_buffer);
	munmap(buffer->pixels, buffer->size);
	pixman_region32_fini(&buffer->stale);
	g_free(buffer);
}

static void handle_release(void *data, struct wl_buffer *wl_buffer)
{
	struct eki_buffer *buffer = data;
	buffer->busy = false;
	if (buffer->retired)
		buffer_destroy(buffer);
}

static const struct wl_buffer_listener buffer_listener = {
	.release = handle_release,
};

/* A file that grows past the limit raises SIGXFSZ, even one that is only memory. */
static bool is_within_file_limit(size_t size)
{
	struct rlimit limit;
	if (getrlimit(RLIMIT_FSIZE, &limit) < 0 || size <= limit.rlim_cur)
		return true;
	errno = EFBIG;
	return false;
}

/* Reserving the pages makes a lack of memory an error now, not a SIGBUS in mid-paint, and the seal
 * keeps anybody from taking them away. */
static bool reserve(int fd, size_t size)
{
	int result;
	do
		result = fallocate(fd, 0, 0, (off_t)size);
	while (result < 0 && errno == EINTR);
	return result == 0 && fcntl(fd, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_SEAL) == 0;
}

/* NULL, with errno set, on failure. */
static struct eki_buffer *buffer_create_in(struct eki_swapchain *chain, int fd)
{
	int stride = chain->width * BYTES_PER_PIXEL;
	size_t size = (size_t)stride * (size_t)chain->height;
	if (!eki_can_send_fd(fd) || !is_within_file_limit(size) || !reserve(fd, size))
		return NULL;

	/* Every page is about to be written, and one call is cheaper than a fault for each. */
	uint32_t *pixels =
		mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, fd, 0);
	if (pixels == MAP_FAILED)
		return NULL;

	struct eki_buffer *buffer = g_new0(struct eki_buffer, 1);
	buffer->pixels = pixels;
	buffer->size = size;
	pixman_region32_init_rect(&buffer->stale, 0, 0, chain->width, chain->height);
	wl_list_insert(chain->buffers.prev, &buffer->link);

	struct wl_shm_pool *pool = wl_shm_create_pool(chain->shm, fd, (int32_t)size);
	buffer->wl_buffer = wl_shm_pool_create_buffer(pool, 0, chain->width, chain->height, stride,
						      chain->format);
	wl_shm_pool_destroy(pool);
	wl_buffer_add_listener(buffer->wl_buffer, &buffer_listener, buffer);
	return buffer;
}

static void handle_retry(ek_timer *timer, void *data)
{
	/* The turn that this timer causes paints whatever is still due. */
}

/* Nothing announces that memory or fds are to be had again, so we have to look. */
static void starve(struct eki_swapchain *chain, int error)
{
	if (!chain->retry) {
		ek_log_error("cannot make a buffer of %d x %d pixels, so frames are skipped: %s",
			     chain->width, chain->height, g_strerror(error));
		chain->retry = ek_timer_create(NULL, handle_retry, NULL);
		chain->retry_delay = first_retry;
	}
	if (!ek_timer_is_running(chain->retry)) {
		ek_timer_start(chain->retry, chain->retry_delay);
		chain->retry_delay = MIN(chain->retry_delay * 2, slowest_retry);
	}
}

static void stop_retrying(struct eki_swapchain *chain)
{
	ek_destroy(EK_OBJECT(chain->retry));
	chain->retry = NULL;
}

static struct eki_buffer *buffer_create(struct eki_swapchain *chain)
{
	int fd = memfd_create("ekiden-buffer", MFD_CLOEXEC | MFD_ALLOW_SEALING);
	struct eki_buffer *buffer = fd >= 0 ? buffer_create_in(chain, fd) : NULL;

	if (buffer)
		stop_retrying(chain);
	else
		starve(chain, errno);
	if (fd >= 0)
		close(fd);
	return buffer;
}

static void buffer_miss(struct eki_buffer *buffer, const pixman_region32_t *damage)
{
	pixman_region32_union(&buffer->stale, &buffer->stale, damage);
	if (pixman_region32_n_rects(&buffer->stale) > MAX_STALE_RECTS) {
		pixman_box32_t extents = *pixman_region32_extents(&buffer->stale);
		pixman_region32_reset(&buffer->stale, &extents);
	}
}

static void resize(struct eki_swapchain *chain, int width, int height)
{
	struct eki_buffer *buffer, *next;
	wl_list_for_each_safe (buffer, next, &chain->buffers, link) {
		if (buffer->busy)
			buffer->retired = true;
		else
			buffer_destroy(buffer);
	}
	chain->width = width;
	chain->height = height;
	chain->shown = NULL;
}

/* The first idle one has missed the least. */
static struct eki_buffer *find_buffer(struct eki_swapchain *chain)
{
	struct eki_buffer *buffer;
	wl_list_for_each (buffer, &chain->buffers, link) {
		/* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it cannot see wl_list_remove() */
		if (!buffer->busy)
			return buffer;
	}
	return wl_list_length(&chain->buffers) < MAX_BUFFERS ? buffer_create(chain) : NULL;
}

void eki_swapchain_init(struct eki_swapchain *chain, struct wl_shm *shm)
{
	*chain = (struct eki_swapchain){ .shm = shm, .format = WL_SHM_FORMAT_XRGB8888 };
	wl_list_init(&chain->buffers);
}

void eki_swapchain_finish(struct eki_swapchain *chain)
{
	struct eki_buffer *buffer, *next;
	wl_list_for_each_safe (buffer, next, &chain->buffers, link)
		buffer_destroy(buffer);
	stop_retrying(chain);
}

void eki_swapchain_set_format(struct eki_swapchain *chain, enum wl_shm_format format)
{
	if (format != chain->format)
		resize(chain, 0, 0);
	chain->format = format;
}

bool eki_swapchain_acquire(struct eki_swapchain *chain, int width, int height,
			   struct eki_canvas *canvas)
{
	if (width != chain->width || height != chain->height)
		resize(chain, width, height);

	chain->acquired = find_buffer(chain);
	if (!chain->acquired)
		return false;

	*canvas = (struct eki_canvas){
		.width = width,
		.height = height,
		.pixels = chain->acquired->pixels,
		.shown = chain->shown ? chain->shown->pixels : NULL,
		.stale = &chain->acquired->stale,
		.is_one_behind =
			chain->acquired->frame && chain->acquired->frame + 1 == chain->frames,
	};
	return true;
}

struct wl_buffer *eki_swapchain_present(struct eki_swapchain *chain,
					const pixman_region32_t *damage)
{
	struct eki_buffer *shown = g_steal_pointer(&chain->acquired);
	wl_list_remove(&shown->link);

	struct eki_buffer *other;
	wl_list_for_each (other, &chain->buffers, link)
		buffer_miss(other, damage);

	wl_list_insert(&chain->buffers, &shown->link);
	pixman_region32_clear(&shown->stale);
	shown->busy = true;
	shown->frame = ++chain->frames;
	chain->shown = shown;
	return shown->wl_buffer;
}
