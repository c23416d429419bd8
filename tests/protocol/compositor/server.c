#include "server.h"

#include "check.h"

#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

struct global {
	const struct wl_interface *interface;
	void *data;
	void (*bound)(struct wl_resource *resource);
};

struct hook {
	const char *name;
	void (*run)(const struct request *request);
};

struct owned {
	void *data;
	GDestroyNotify destroy;
};

struct search {
	const struct wl_interface *interface;
	const void *data;
	struct wl_resource *found;
	int count;
};

struct server server;

static struct {
	GArray *hooks, *owned;
	GSource *source;
	GPollFD poll;
	struct wl_protocol_logger *logger;
	struct wl_listener client_destroyed;
	GThread *thread;
	int stop_fd;
} machinery;

/* The next type in a signature, which also holds versions and question marks; 0 at its end. */
static char next_type(const char **signature)
{
	*signature += strspn(*signature, "0123456789?");
	return **signature ? *(*signature)++ : '\0';
}

static void append_argument(GString *line, char type, union wl_argument arg)
{
	if (type == 'i')
		g_string_append_printf(line, " %d", arg.i);
	else if (type == 'u')
		g_string_append_printf(line, " %u", arg.u);
	else if (type == 'f')
		g_string_append_printf(line, " %g", wl_fixed_to_double(arg.f));
	else if (type == 's')
		g_string_append_printf(line, " %s", arg.s ? arg.s : "null");
	else if (type == 'o')
		g_string_append_printf(line, " %s",
				       arg.o ? wl_resource_get_class((struct wl_resource *)arg.o)
					     : "null");
}

static void write_down(void *data, enum wl_protocol_logger_type direction,
		       const struct wl_protocol_logger_message *message)
{
	if (direction != WL_PROTOCOL_LOGGER_REQUEST)
		return;

	GString *line = g_string_new(wl_resource_get_class(message->resource));
	g_string_append_printf(line, ".%s", message->message->name);
	const char *signature = message->message->signature;
	for (int i = 0; i < message->arguments_count; i++)
		append_argument(line, next_type(&signature), message->arguments[i]);
	g_ptr_array_add(server.requests, g_string_free(line, false));
}

static struct wl_resource *create_resource(const struct wl_interface *interface, int version,
					   uint32_t id, void *data);

static int dispatch_request(const void *implementation, void *target, uint32_t opcode,
			    const struct wl_message *message, union wl_argument *args)
{
	struct request request = { .resource = target, .args = args };

	const char *signature = message->signature;
	for (int i = 0; *signature; i++) {
		if (next_type(&signature) == 'n')
			request.created =
				create_resource(message->types[i], wl_resource_get_version(target),
						args[i].n, wl_resource_get_user_data(target));
	}

	char name[128];
	g_snprintf(name, sizeof(name), "%s.%s", wl_resource_get_class(target), message->name);
	for (unsigned i = 0; i < machinery.hooks->len; i++) {
		struct hook hook = g_array_index(machinery.hooks, struct hook, i);
		if (g_str_equal(hook.name, name))
			hook.run(&request);
	}

	if (g_str_equal(message->name, "destroy") || g_str_equal(message->name, "release"))
		wl_resource_destroy(target);
	return 0;
}

static struct wl_resource *create_resource(const struct wl_interface *interface, int version,
					   uint32_t id, void *data)
{
	struct wl_resource *resource = wl_resource_create(server.client, interface, version, id);
	wl_resource_set_dispatcher(resource, dispatch_request, interface, data, NULL);
	return resource;
}

static void bind_global(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	const struct global *global = data;
	struct wl_resource *resource =
		create_resource(global->interface, (int)version, id, global->data);
	if (global->bound)
		global->bound(resource);
}

static gboolean prepare_source(GSource *source, int *timeout)
{
	server_flush();
	*timeout = -1;
	return false;
}

static gboolean check_source(GSource *source)
{
	return !server.stalled && machinery.poll.revents;
}

static gboolean dispatch_source(GSource *source, GSourceFunc callback, void *data)
{
	wl_event_loop_dispatch(wl_display_get_event_loop(server.display), 0);
	server_flush();
	return G_SOURCE_CONTINUE;
}

static void attach_to_main_context(void)
{
	static GSourceFuncs functions = {
		.prepare = prepare_source,
		.check = check_source,
		.dispatch = dispatch_source,
	};
	machinery.poll = (GPollFD){
		.fd = wl_event_loop_get_fd(wl_display_get_event_loop(server.display)),
		.events = G_IO_IN,
	};
	machinery.source = g_source_new(&functions, sizeof(GSource));
	g_source_add_poll(machinery.source, &machinery.poll);
	g_source_attach(machinery.source, NULL);
}

static void forget_client(struct wl_listener *listener, void *client)
{
	server.client = NULL;
}

static void discard_log(const char *format, va_list args)
{
	/* It is about clients that are cut off, which scripts do on purpose. */
}

void server_start(void)
{
	wl_log_set_handler_server(discard_log);
	server = (struct server){
		.display = wl_display_create(),
		.requests = g_ptr_array_new_with_free_func(g_free),
	};
	machinery.hooks = g_array_new(false, false, sizeof(struct hook));
	machinery.owned = g_array_new(false, false, sizeof(struct owned));
	machinery.logger = wl_display_add_protocol_logger(server.display, write_down, NULL);
	attach_to_main_context();

	int ends[2];
	assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends), 0);
	server.client = wl_client_create(server.display, ends[0]);
	machinery.client_destroyed.notify = forget_client;
	wl_client_add_destroy_listener(server.client, &machinery.client_destroyed);

	server.client_fd = ends[1];
	char number[16];
	g_snprintf(number, sizeof(number), "%d", ends[1]);
	g_setenv("WAYLAND_SOCKET", number, true);
}

void server_stop(void)
{
	g_source_destroy(machinery.source);
	g_source_unref(machinery.source);
	server_hang_up();
	wl_protocol_logger_destroy(machinery.logger);
	wl_display_destroy(server.display);

	for (unsigned i = 0; i < machinery.owned->len; i++) {
		struct owned owned = g_array_index(machinery.owned, struct owned, i);
		owned.destroy(owned.data);
	}
	g_array_unref(machinery.owned);
	g_array_unref(machinery.hooks);
	g_ptr_array_unref(server.requests);
	server = (struct server){ 0 };
}

static int stop_serving(int fd, uint32_t mask, void *data)
{
	wl_display_terminate(server.display);
	return 0;
}

static void *serve(void *data)
{
	struct wl_event_source *stop =
		wl_event_loop_add_fd(wl_display_get_event_loop(server.display), machinery.stop_fd,
				     WL_EVENT_READABLE, stop_serving, NULL);
	wl_display_run(server.display);
	wl_event_source_remove(stop);
	return NULL;
}

void server_enter_background(void)
{
	machinery.stop_fd = eventfd(0, EFD_CLOEXEC);
	machinery.thread = g_thread_new("compositor", serve, NULL);
}

void server_leave_background(void)
{
	eventfd_write(machinery.stop_fd, 1);
	g_thread_join(machinery.thread);
	close(machinery.stop_fd);
}

struct wl_global *server_add_global(const struct wl_interface *interface, int version, void *data,
				    void (*bound)(struct wl_resource *resource))
{
	struct global *global = g_new(struct global, 1);
	*global = (struct global){ interface, data, bound };
	server_own(global, g_free);
	return wl_global_create(server.display, interface, version, global, bind_global);
}

void server_hook(const char *name, void (*hook)(const struct request *request))
{
	for (unsigned i = 0; i < machinery.hooks->len; i++) {
		struct hook known = g_array_index(machinery.hooks, struct hook, i);
		if (known.run == hook && g_str_equal(known.name, name))
			return;
	}
	g_array_append_vals(machinery.hooks, &(struct hook){ name, hook }, 1);
}

void server_own(void *data, GDestroyNotify destroy)
{
	struct owned owned = { data, destroy };
	g_array_append_val(machinery.owned, owned);
}

static enum wl_iterator_result visit(struct wl_resource *resource, void *data)
{
	struct search *search = data;
	if (g_str_equal(wl_resource_get_class(resource), search->interface->name)) {
		search->count++;
		if (wl_resource_get_user_data(resource) == search->data)
			search->found = resource;
	}
	return WL_ITERATOR_CONTINUE;
}

static struct search search_client(const struct wl_interface *interface, const void *data)
{
	struct search search = { .interface = interface, .data = data };
	if (server.client)
		wl_client_for_each_resource(server.client, visit, &search);
	return search;
}

struct wl_resource *server_find(const struct wl_interface *interface, const void *data)
{
	return search_client(interface, data).found;
}

struct wl_resource *server_get(const struct wl_interface *interface, const void *data)
{
	struct wl_resource *resource = server_find(interface, data);
	if (!resource)
		fail_msg("the client has no such %s", interface->name);
	return resource;
}

int server_count(const struct wl_interface *interface)
{
	return search_client(interface, NULL).count;
}

struct wl_resource *server_create(const struct wl_interface *interface, struct wl_resource *parent)
{
	return create_resource(interface, wl_resource_get_version(parent), 0,
			       wl_resource_get_user_data(parent));
}

uint32_t server_last_serial(void)
{
	return wl_display_get_serial(server.display);
}

uint32_t server_serial(void)
{
	return wl_display_next_serial(server.display);
}

uint32_t server_stamp(void)
{
	return server.manual_clock ? server.stamp : (uint32_t)(g_get_monotonic_time() / 1000);
}

void server_flush(void)
{
	wl_display_flush_clients(server.display);
}

void server_hang_up(void)
{
	if (server.client)
		wl_client_destroy(server.client);
}

void server_violation(const char *rule)
{
	if (!server.violation)
		server.violation = rule;
}
