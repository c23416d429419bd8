#include "desktop/portal.h"
#include "base/object.h"
#include "desktop/bus.h"

#define NAME "org.freedesktop.portal.Desktop"
#define PATH "/org/freedesktop/portal/desktop"
#define INTERFACE "org.freedesktop.portal.Settings"
#define NAMESPACE "org.freedesktop.appearance"
#define KEY "color-scheme"

/* 2 prefers light, and any other value is no preference. */
enum { PREFERS_DARK = 1 };

struct eki_portal {
	ek_object object;
	ek_app *app;
	eki_scheme_callback changed;
	struct eki_bus *bus;
	GDBusConnection *connection; /* NULL until the bus answers, as are the rest */
	GCancellable *cancellable;
	unsigned subscription, watch;
};

/* `value` can be NULL. */
static void report(const struct eki_portal *portal, GVariant *value)
{
	portal->changed(portal->app, value && g_variant_is_of_type(value, G_VARIANT_TYPE_UINT32) &&
					     g_variant_get_uint32(value) == PREFERS_DARK);
}

static void finish_reading(GObject *connection, GAsyncResult *result, void *data)
{
	g_autoptr(GVariant) reply =
		g_dbus_connection_call_finish(G_DBUS_CONNECTION(connection), result, NULL);

	if (!reply)
		return; /* it has no settings, or `data` is freed */

	g_autoptr(GVariant) all = g_variant_get_child_value(reply, 0);
	g_autoptr(GVariant) appearance = g_variant_lookup_value(all, NAMESPACE, NULL);
	g_autoptr(GVariant) value =
		appearance ? g_variant_lookup_value(appearance, KEY, NULL) : NULL;
	report(data, value);
}

/* Every version has ReadAll, whereas ReadOne is new and Read is deprecated. */
static void read_settings(GDBusConnection *connection, const char *name, const char *owner,
			  void *data)
{
	struct eki_portal *portal = data;

	g_dbus_connection_call(connection, owner, PATH, INTERFACE, "ReadAll",
			       g_variant_new_parsed("([%s],)", NAMESPACE),
			       G_VARIANT_TYPE("(a{sa{sv}})"), G_DBUS_CALL_FLAGS_NONE, -1,
			       portal->cancellable, finish_reading, portal);
}

static void setting_changed(GDBusConnection *connection, const char *sender, const char *path,
			    const char *interface, const char *signal, GVariant *arguments,
			    void *data)
{
	const char *key = NULL;
	g_autoptr(GVariant) value = NULL;

	if (!g_variant_is_of_type(arguments, G_VARIANT_TYPE("(ssv)")))
		return;
	g_variant_get(arguments, "(&s&sv)", NULL, &key, &value);
	if (g_str_equal(key, KEY))
		report(data, value);
}

static void listen_to_portal(GDBusConnection *connection, void *data)
{
	struct eki_portal *portal = data;

	portal->connection = connection;
	portal->cancellable = g_cancellable_new();
	/* Before the read, so that no change falls between the two. */
	portal->subscription = g_dbus_connection_signal_subscribe(
		connection, NAME, INTERFACE, "SettingChanged", PATH, NAMESPACE,
		G_DBUS_SIGNAL_FLAGS_NONE, setting_changed, portal, NULL);
	/* A portal may start after us, or start again. Meanwhile the scheme stays as it is. */
	portal->watch = g_bus_watch_name_on_connection(connection, NAME,
						       G_BUS_NAME_WATCHER_FLAGS_AUTO_START,
						       read_settings, NULL, portal, NULL);
}

static void portal_dispose(ek_object *self)
{
	struct eki_portal *portal = (struct eki_portal *)self;

	if (portal->connection) {
		g_cancellable_cancel(portal->cancellable);
		g_object_unref(portal->cancellable);
		g_bus_unwatch_name(portal->watch);
		g_dbus_connection_signal_unsubscribe(portal->connection, portal->subscription);
	}
	eki_bus_close(portal->bus);
}

EK_DECLARE_CLASS(eki_portal);
EKI_DEFINE_CLASS(eki_portal, ek_object, NULL, EK_OVERRIDE(object, .dispose = portal_dispose));

void eki_portal_follow_scheme(ek_app *app, eki_scheme_callback changed)
{
	struct eki_portal *portal = ek_new(eki_portal, app);

	portal->app = app;
	portal->changed = changed;
	portal->bus = eki_bus_open(app, EKI_BUS_OPTIONAL, listen_to_portal, portal);
}
