/* The heart of the scripted compositor: one client, served from GLib's default context on the
 * test's own thread, so that a script decides the order of everything.
 *
 * It speaks any protocol. A request with a new id makes that object, "destroy" and "release"
 * destroy theirs, and every request is written down. To teach it a new protocol, add the global,
 * hook the requests that mean something, and send events to what server_find() returns. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <wayland-server.h>

struct request {
	struct wl_resource *resource;
	const union wl_argument *args;
	struct wl_resource *created; /* starts with the user data of `resource`; can be NULL */
};

struct server {
	struct wl_display *display;
	struct wl_client *client; /* NULL once it is gone */
	int client_fd;		  /* the client's end of the socket */
	/* Such as "wl_surface.attach wl_buffer 0 0". New ids and fds are left out. */
	GPtrArray *requests;
	const char *violation; /* the first rule that the client broke */
	bool stalled;	       /* reads no requests */
	bool manual_clock;
	uint32_t stamp; /* the time of events while `manual_clock` is on */
};

extern struct server server;

/* Starts with no globals, and sets WAYLAND_SOCKET for the client. */
void server_start(void);
void server_stop(void);

/* Serves from a thread in between, while the client waits for a round trip. */
void server_enter_background(void);
void server_leave_background(void);

/* The objects bound to it get `data` as their user data. `bound` can be NULL. */
struct wl_global *server_add_global(const struct wl_interface *interface, int version, void *data,
				    void (*bound)(struct wl_resource *resource));
/* `name` is such as "wl_surface.commit". */
void server_hook(const char *name, void (*hook)(const struct request *request));
/* Has `destroy` free `data` when the server has stopped. */
void server_own(void *data, GDestroyNotify destroy);

/* The client's object of that interface and user data, or NULL. */
struct wl_resource *server_find(const struct wl_interface *interface, const void *data);
/* The same, but the test fails if there is none. */
struct wl_resource *server_get(const struct wl_interface *interface, const void *data);
/* How many objects of that interface the client has. */
int server_count(const struct wl_interface *interface);

/* An object for an event of `parent` to introduce. It starts with the same user data. */
struct wl_resource *server_create(const struct wl_interface *interface, struct wl_resource *parent);

uint32_t server_serial(void);
uint32_t server_last_serial(void);
uint32_t server_stamp(void);
/* Puts the events so far into the client's socket. */
void server_flush(void);
void server_hang_up(void);
/* Notes that the client broke a rule. A hook cannot fail the test itself, from
 * inside libwayland. */
void server_violation(const char *rule);

static inline struct wl_resource *request_object(const struct request *request, int index)
{
	return (struct wl_resource *)request->args[index].o;
}
