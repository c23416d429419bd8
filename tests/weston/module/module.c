/* A weston module that gives a headless compositor a seat, works it for the rig, and keeps count
 * of what clients send. */
#include <fcntl.h>
#include <pixman.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/socket.h>

#include "commands.h"

WL_EXPORT int wet_module_init(struct weston_compositor *compositor, int *argc, char *argv[]);

static struct {
	struct wl_display *display;
	unsigned long requests;
	bool has_input_method;
	bool damage_pending;
	int frames;
	pixman_region32_t damage;
} module;

/* Damage is read off the wire, because the shell adds its own to what a surface keeps. */
static void watch_request(void *data, enum wl_protocol_logger_type direction,
			  const struct wl_protocol_logger_message *request)
{
	if (direction != WL_PROTOCOL_LOGGER_REQUEST)
		return;
	module.requests++;
	if (strcmp(request->message->name, "get_input_panel_surface") == 0)
		module.has_input_method = true;
	if (strcmp(wl_resource_get_class(request->resource), "wl_surface") != 0 ||
	    !compat_is_window(request->resource))
		return;

	const char *name = request->message->name;
	if (strcmp(name, "commit") == 0) {
		module.frames += module.damage_pending;
		module.damage_pending = false;
	} else if (strcmp(name, "damage") == 0 || strcmp(name, "damage_buffer") == 0) {
		enum { ALL = 1 << 20 }; /* clients say INT32_MAX, which would overflow */
		const union wl_argument *rect = request->arguments;
		module.damage_pending = true;
		if (rect[2].i > 0 && rect[3].i > 0)
			pixman_region32_union_rect(&module.damage, &module.damage, rect[0].i,
						   rect[1].i, MIN(rect[2].i, ALL),
						   MIN(rect[3].i, ALL));
	}
}

static struct damage summarize_damage(void)
{
	const pixman_box32_t *all = pixman_region32_extents(&module.damage);
	struct damage damage = {
		.frames = module.frames,
		.extents = { all->x1, all->y1, all->x2 - all->x1, all->y2 - all->y1 },
	};
	int count;
	const pixman_box32_t *boxes = pixman_region32_rectangles(&module.damage, &count);
	for (int i = 0; i < count; i++)
		damage.pixels += (long)(boxes[i].x2 - boxes[i].x1) * (boxes[i].y2 - boxes[i].y1);
	return damage;
}

static enum wl_iterator_result close_if_toplevel(struct wl_resource *resource, void *data)
{
	enum { XDG_TOPLEVEL_CLOSE = 1 };
	if (strcmp(wl_resource_get_class(resource), "xdg_toplevel") == 0)
		wl_resource_post_event(resource, XDG_TOPLEVEL_CLOSE);
	return WL_ITERATOR_CONTINUE;
}

static void close_toplevels(void)
{
	struct wl_list *clients = wl_display_get_client_list(module.display);
	for (struct wl_list *link = clients->next; link != clients; link = link->next)
		wl_client_for_each_resource(wl_client_from_link(link), close_if_toplevel, NULL);
}

static bool save_screen(const char *path, struct reply *reply)
{
	FILE *file = fopen(path, "we");
	if (!file)
		return false;
	uint32_t *pixels = compat_read_screen(&reply->screen_width, &reply->screen_height);
	size_t count = (size_t)reply->screen_width * reply->screen_height;
	bool written = pixels && fwrite(pixels, sizeof *pixels, count, file) == count;
	free(pixels);
	return fclose(file) == 0 && written;
}

static bool run(const struct command *command, struct reply *reply)
{
	switch (command->type) {
	case COMMAND_STATUS:
		return true;
	case COMMAND_TOUCH_DOWN:
		compat_touch(WL_TOUCH_DOWN, command->code, command->x, command->y);
		return true;
	case COMMAND_TOUCH_MOTION:
		compat_touch(WL_TOUCH_MOTION, command->code, command->x, command->y);
		return true;
	case COMMAND_TOUCH_UP:
		compat_touch(WL_TOUCH_UP, command->code, 0, 0);
		return true;
	case COMMAND_TOUCH_FRAME:
		compat_touch_frame();
		return true;
	case COMMAND_TOUCH_CANCEL:
		compat_touch_cancel();
		return true;
	case COMMAND_POINTER_MOTION:
		compat_pointer_motion(command->x, command->y);
		return true;
	case COMMAND_BUTTON:
		compat_pointer_button(command->code, command->pressed);
		return true;
	case COMMAND_WHEEL:
		compat_pointer_axis(WL_POINTER_AXIS_SOURCE_WHEEL, command->code, command->amount);
		return true;
	case COMMAND_TOUCHPAD:
		compat_pointer_axis(WL_POINTER_AXIS_SOURCE_FINGER, command->code, command->amount);
		return true;
	case COMMAND_KEYS:
		for (int i = 0; i < MAX_KEY_CHANGES && command->keys[i]; i++)
			compat_key(abs(command->keys[i]), command->keys[i] > 0);
		return true;
	case COMMAND_LAYOUT:
		return compat_set_layout(command->text);
	case COMMAND_CLOSE:
		close_toplevels();
		return true;
	case COMMAND_MOVE:
		return compat_move_front_window(command->x, command->y);
	case COMMAND_RESET_DAMAGE:
		module.frames = 0;
		pixman_region32_clear(&module.damage);
		return true;
	case COMMAND_SCREENSHOT:
		return save_screen(command->text, reply);
	}
	return false;
}

static int serve(int fd, uint32_t mask, void *data)
{
	struct command command;
	if (recv(fd, &command, sizeof command, 0) != sizeof command) {
		compat_exit();
		return 0;
	}

	struct reply reply = { 0 };
	reply.ok = run(&command, &reply);
	reply.requests = module.requests;
	reply.repainting = compat_is_repainting();
	reply.has_window = compat_front_window(&reply.window);
	reply.popups = compat_count_popups();
	reply.has_input_method = module.has_input_method;
	reply.has_panel = compat_input_panel(&reply.panel);
	reply.damage = summarize_damage();

	/* The rig counts on clients having been woken by the time that it reads the reply. */
	wl_display_flush_clients(module.display);
	send(fd, &reply, sizeof reply, MSG_NOSIGNAL);
	return 0;
}

int wet_module_init(struct weston_compositor *compositor, int *argc, char *argv[])
{
	if (fcntl(COMMAND_FD, F_SETFD, FD_CLOEXEC) < 0)
		return -1;
	module.display = compat_start(compositor);
	if (!module.display)
		return -1;
	pixman_region32_init(&module.damage);
	wl_display_add_protocol_logger(module.display, watch_request, NULL);
	wl_event_loop_add_fd(wl_display_get_event_loop(module.display), COMMAND_FD,
			     WL_EVENT_READABLE, serve, NULL);
	return 0;
}
