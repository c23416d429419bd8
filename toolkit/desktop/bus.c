#include "desktop/bus.h"
#include "core/app.h"
#include "core/backend.h"
#include "core/windows/window.h"

#include <stdlib.h>

struct eki_bus {
	GSource source; /* waits for the first frame, and never wakes the loop to look */
	ek_app *app;
	enum eki_bus_need need;
	eki_bus_callback connected;
	void *data;
	GCancellable *cancellable;
	GDBusConnection *connection;
};

/* Connecting takes a thread, which a socket that is plainly missing is not worth. */
static bool names_missing_socket(const char *address)
{
	static const char prefix[] = "unix:path=";

	if (!g_str_has_prefix(address, prefix) || strchr(address, ';'))
		return false;

	const char *start = address + strlen(prefix);
	g_autofree char *path = g_uri_unescape_segment(start, strchr(start, ','), NULL);
	return path && !g_file_test(path, G_FILE_TEST_EXISTS);
}

/* NULL if there is no bus. GIO's own look-up would start one. */
static char *find_address(void)
{
	const char *address = secure_getenv("DBUS_SESSION_BUS_ADDRESS");
	const char *folder = secure_getenv("XDG_RUNTIME_DIR");

	if (address && *address) {
		const bool is_none = g_str_has_prefix(address, "disabled:") ||
				     strstr(address, "autolaunch:") ||
				     names_missing_socket(address);
		return is_none ? NULL : g_strdup(address);
	}
	if (!folder)
		return NULL;

	g_autofree char *path = g_build_filename(folder, "bus", NULL);
	g_autofree char *escaped = g_dbus_address_escape_value(path);
	return g_file_test(path, G_FILE_TEST_EXISTS) ? g_strconcat("unix:path=", escaped, NULL)
						     : NULL;
}

static bool means_no_bus(const GError *error)
{
	return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND) ||
	       g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CONNECTION_REFUSED);
}

static void finish_connecting(GObject *source, GAsyncResult *result, void *data)
{
	struct eki_bus *bus = data;
	g_autoptr(GError) error = NULL;
	g_autoptr(GDBusConnection) connection =
		g_dbus_connection_new_for_address_finish(result, &error);
	const bool is_wanted = !g_cancellable_is_cancelled(bus->cancellable);

	if (is_wanted && connection) {
		bus->connection = g_steal_pointer(&connection);
		bus->connected(bus->connection, bus->data);
	} else if (is_wanted && bus->need == EKI_BUS_ASKED_FOR && !means_no_bus(error)) {
		ek_log_error("cannot connect to the session bus: %s", error->message);
	}
	g_source_unref(&bus->source);
}

static gboolean has_shown_frame(GSource *source)
{
	const GPtrArray *windows = ((struct eki_bus *)source)->app->windows;

	for (unsigned i = 0; i < windows->len; i++) {
		if (((const ek_window *)windows->pdata[i])->mapped)
			return true;
	}
	return false;
}

static gboolean prepare(GSource *source, int *timeout)
{
	return has_shown_frame(source);
}

static gboolean start_connecting(GSource *source, GSourceFunc callback, void *data)
{
	const struct eki_bus *bus = (struct eki_bus *)source;
	const bool is_headless = bus->app->backend->fd < 0;
	g_autofree char *address = is_headless ? NULL : find_address();

	if (address) {
		g_dbus_connection_new_for_address(
			address,
			G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
				G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
			NULL, bus->cancellable, finish_connecting, g_source_ref(source));
	}
	return G_SOURCE_REMOVE;
}

static void finalize(GSource *source)
{
	g_object_unref(((struct eki_bus *)source)->cancellable);
}

struct eki_bus *eki_bus_open(ek_app *app, enum eki_bus_need need, eki_bus_callback connected,
			     void *data)
{
	static GSourceFuncs functions = {
		.prepare = prepare,
		.dispatch = start_connecting,
		.finalize = finalize,
	};
	struct eki_bus *bus = (struct eki_bus *)g_source_new(&functions, sizeof *bus);

	bus->app = app;
	bus->need = need;
	bus->connected = connected;
	bus->data = data;
	bus->cancellable = g_cancellable_new();
	g_source_attach(&bus->source, NULL);
	return bus;
}

void eki_bus_close(struct eki_bus *bus)
{
	g_cancellable_cancel(bus->cancellable);
	if (bus->connection)
		g_dbus_connection_close(bus->connection, NULL, NULL, NULL);
	g_clear_object(&bus->connection);
	g_source_destroy(&bus->source);
	g_source_unref(&bus->source);
}
