/* A weston module that works the seat for weston.py and tells it when windows draw. It reads one
 * command a line from the socket named by STOPWATCH_FD, and answers "ok NS [X Y]" or "error WHY".
 * Each commit with damage is reported as "commit NS PIXELS". NS is on the monotonic clock.
 *
 * The rig's module will not do here: it speaks only when asked, and surveys the screen for each
 * reply, which would count as the client's time. */
#include <libweston/libweston.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "compat.h"

WL_EXPORT int wet_module_init(struct weston_compositor *compositor, int *argc, char *argv[]);

struct watched_surface {
	struct wl_listener commit, destroy;
	pixman_region32_t damage; /* as the client asked; the shell adds its own to the surface's */
};

static int driver_fd;

static long long now_ns(void)
{
	struct timespec time;
	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void report_commit(struct wl_listener *listener, void *data)
{
	struct watched_surface *watched = wl_container_of(listener, watched, commit);
	struct weston_surface *surface = data;
	int scale = surface->buffer_viewport.buffer.scale;
	pixman_region32_intersect_rect(&watched->damage, &watched->damage, 0, 0,
				       surface->width_from_buffer * scale,
				       surface->height_from_buffer * scale);
	int count;
	long pixels = 0;
	const pixman_box32_t *boxes = pixman_region32_rectangles(&watched->damage, &count);
	for (int i = 0; i < count; i++)
		pixels += (long)(boxes[i].x2 - boxes[i].x1) * (boxes[i].y2 - boxes[i].y1);
	pixman_region32_clear(&watched->damage);

	struct wl_resource *main_surface = weston_surface_get_main_surface(surface)->resource;
	if (pixels > 0 && main_surface && compat_is_window(main_surface))
		dprintf(driver_fd, "commit %lld %ld\n", now_ns(), pixels);
}

static void note_damage(void *data, enum wl_protocol_logger_type direction,
			const struct wl_protocol_logger_message *request)
{
	if (strcmp(wl_resource_get_class(request->resource), "wl_surface") != 0 ||
	    strncmp(request->message->name, "damage", strlen("damage")) != 0)
		return;
	struct weston_surface *surface = wl_resource_get_user_data(request->resource);
	struct wl_listener *listener = wl_signal_get(&surface->commit_signal, report_commit);
	struct watched_surface *watched = wl_container_of(listener, watched, commit);

	enum { ALL = 1 << 20 }; /* clients say INT32_MAX, which would overflow */
	const union wl_argument *rect = request->arguments;
	if (rect[2].i > 0 && rect[3].i > 0)
		pixman_region32_union_rect(&watched->damage, &watched->damage, rect[0].i, rect[1].i,
					   MIN(rect[2].i, ALL), MIN(rect[3].i, ALL));
}

static void forget_surface(struct wl_listener *listener, void *data)
{
	struct watched_surface *watched = wl_container_of(listener, watched, destroy);
	wl_list_remove(&watched->commit.link);
	wl_list_remove(&watched->destroy.link);
	pixman_region32_fini(&watched->damage);
	free(watched);
}

static void watch_surface(struct wl_listener *listener, void *data)
{
	struct weston_surface *surface = data;
	struct watched_surface *watched = calloc(1, sizeof *watched);
	if (!watched)
		abort();
	pixman_region32_init(&watched->damage);
	watched->commit.notify = report_commit;
	watched->destroy.notify = forget_surface;
	wl_signal_add(&surface->commit_signal, &watched->commit);
	wl_signal_add(&surface->destroy_signal, &watched->destroy);
}

static bool work_seat(const char *verb, long first, long second)
{
	if (strcmp(verb, "down") == 0)
		compat_touch(WL_TOUCH_DOWN, 0, first, second);
	else if (strcmp(verb, "move") == 0)
		compat_touch(WL_TOUCH_MOTION, 0, first, second);
	else if (strcmp(verb, "up") == 0)
		compat_touch(WL_TOUCH_UP, 0, 0, 0);
	else if (strcmp(verb, "frame") == 0)
		compat_touch_frame();
	else if (strcmp(verb, "key") == 0)
		compat_key(first, second);
	else
		return strcmp(verb, "sync") == 0;
	return true;
}

/* A command is a verb and up to two integers. */
static void run(char *verb)
{
	long long started = now_ns();
	char *gap = strchrnul(verb, ' '), *rest;
	long first = strtol(gap, &rest, 10);
	long second = strtol(rest, NULL, 10);
	*gap = '\0';

	struct compat_box window;
	if (strcmp(verb, "origin") == 0 && compat_front_window(&window))
		dprintf(driver_fd, "ok %lld %d %d\n", started, window.x, window.y);
	else if (work_seat(verb, first, second))
		dprintf(driver_fd, "ok %lld\n", started);
	else
		dprintf(driver_fd, "error cannot run: %s\n", verb);
}

static int serve(int fd, uint32_t mask, void *data)
{
	static char input[4096];
	static size_t used;
	ssize_t got = read(fd, input + used, sizeof input - used);
	if (got <= 0) {
		compat_exit();
		return 0;
	}
	used += got;
	char *line = input, *end;
	while ((end = memchr(line, '\n', input + used - line))) {
		*end = '\0';
		run(line);
		line = end + 1;
	}
	used -= line - input;
	memmove(input, line, used);
	return 0;
}

int wet_module_init(struct weston_compositor *compositor, int *argc, char *argv[])
{
	const char *fd = getenv("STOPWATCH_FD");
	struct wl_display *display = fd ? compat_start(compositor) : NULL;
	if (!display)
		return -1;
	driver_fd = strtol(fd, NULL, 10);

	static struct wl_listener new_surface = { .notify = watch_surface };
	wl_signal_add(&compositor->create_surface_signal, &new_surface);
	wl_display_add_protocol_logger(display, note_damage, NULL);
	wl_event_loop_add_fd(wl_display_get_event_loop(display), driver_fd, WL_EVENT_READABLE,
			     serve, NULL);
	return 0;
}
