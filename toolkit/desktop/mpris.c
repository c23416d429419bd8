#include "desktop/mpris.h"
#include "core/app.h"
#include "core/backend.h"
#include "desktop/bus.h"

#include <unistd.h>

#define ROOT "org.mpris.MediaPlayer2"
#define PLAYER ROOT ".Player"
#define PATH "/org/mpris/MediaPlayer2"
#define UNANNOUNCED \
	"<annotation name='org.freedesktop.DBus.Property.EmitsChangedSignal' value='false'/>"

enum { INTERFACE_COUNT = 2 };
enum { NAME_GRANTED = 1 };
/* Leaves room for an instance's suffix in the 255 bytes of a bus name. */
enum { LONGEST_NAME = 230 };

struct eki_mpris {
	ek_app *app;
	const struct eki_track *track;
	struct eki_bus *bus;
	GDBusConnection *connection; /* NULL until the bus answers */
	GCancellable *cancellable;
	unsigned registrations[INTERFACE_COUNT];
	bool is_extra_instance;
};

static const char introspection[] =
	"<node><interface name='" ROOT "'>"
	"<method name='Raise'/><method name='Quit'/>"
	"<property name='CanQuit' type='b' access='read'/>"
	"<property name='CanRaise' type='b' access='read'/>"
	"<property name='HasTrackList' type='b' access='read'/>"
	"<property name='Identity' type='s' access='read'/>"
	"<property name='DesktopEntry' type='s' access='read'/>"
	"<property name='SupportedUriSchemes' type='as' access='read'/>"
	"<property name='SupportedMimeTypes' type='as' access='read'/>"
	"</interface><interface name='" PLAYER "'>"
	"<method name='Play'/><method name='Pause'/><method name='PlayPause'/>"
	"<method name='Stop'/><method name='Next'/><method name='Previous'/>"
	"<method name='Seek'><arg name='Offset' type='x'/></method>"
	"<method name='SetPosition'>"
	"<arg name='TrackId' type='o'/><arg name='Position' type='x'/></method>"
	"<method name='OpenUri'><arg name='Uri' type='s'/></method>"
	"<signal name='Seeked'><arg name='Position' type='x'/></signal>"
	"<property name='PlaybackStatus' type='s' access='read'/>"
	"<property name='Metadata' type='a{sv}' access='read'/>"
	"<property name='Position' type='x' access='read'>" UNANNOUNCED "</property>"
	"<property name='Volume' type='d' access='readwrite'/>"
	"<property name='Rate' type='d' access='readwrite'/>"
	"<property name='MinimumRate' type='d' access='read'/>"
	"<property name='MaximumRate' type='d' access='read'/>"
	"<property name='CanGoNext' type='b' access='read'/>"
	"<property name='CanGoPrevious' type='b' access='read'/>"
	"<property name='CanPlay' type='b' access='read'/>"
	"<property name='CanPause' type='b' access='read'/>"
	"<property name='CanSeek' type='b' access='read'/>"
	"<property name='CanControl' type='b' access='read'>" UNANNOUNCED "</property>"
	"</interface></node>";

/* The properties that never change, in GVariant's text format. */
static const struct {
	const char *name, *value;
} constants[] = {
	{ "CanQuit", "false" },
	{ "CanRaise", "false" },
	{ "HasTrackList", "false" },
	{ "SupportedUriSchemes", "@as []" },
	{ "SupportedMimeTypes", "@as []" },
	{ "Position", "@x 0" },
	{ "Volume", "1.0" },
	{ "Rate", "1.0" },
	{ "MinimumRate", "1.0" },
	{ "MaximumRate", "1.0" },
	{ "CanGoNext", "true" },
	{ "CanGoPrevious", "true" },
	{ "CanPlay", "true" },
	{ "CanPause", "true" },
	{ "CanSeek", "false" },
	{ "CanControl", "true" },
};

static const char *const methods[] = {
	[EK_REMOTE_PLAY] = "Play", [EK_REMOTE_PAUSE] = "Pause", [EK_REMOTE_TOGGLE] = "PlayPause",
	[EK_REMOTE_STOP] = "Stop", [EK_REMOTE_NEXT] = "Next",	[EK_REMOTE_PREVIOUS] = "Previous",
};

static void send_command(ek_remote_command command)
{
	eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_REMOTE, .remote = command));
}

static void call_method(GDBusConnection *connection, const char *sender, const char *path,
			const char *interface, const char *method, GVariant *arguments,
			GDBusMethodInvocation *invocation, void *data)
{
	if (g_str_equal(method, "OpenUri")) {
		g_dbus_method_invocation_return_error_literal(invocation, G_DBUS_ERROR,
							      G_DBUS_ERROR_NOT_SUPPORTED,
							      "This player opens no URIs");
		return;
	}
	/* The other methods have no effect, as their properties say. */
	for (ek_remote_command command = 0; command < G_N_ELEMENTS(methods); command++) {
		if (g_strcmp0(methods[command], method) == 0)
			send_command(command);
	}
	g_dbus_method_invocation_return_value(invocation, NULL);
}

static GVariant *status_of(const struct eki_track *track)
{
	static const char *const names[] = {
		[EK_PLAYBACK_STOPPED] = "Stopped",
		[EK_PLAYBACK_PLAYING] = "Playing",
		[EK_PLAYBACK_PAUSED] = "Paused",
	};

	return g_variant_new_string(names[track->status]);
}

static GVariant *metadata_of(const struct eki_track *track)
{
	g_autofree char *id = g_strdup_printf("/org/ekiden/Track/%u", track->number);
	GVariantDict metadata;

	g_variant_dict_init(&metadata, NULL);
	if (track->status != EK_PLAYBACK_STOPPED || track->title || track->artist || track->album)
		g_variant_dict_insert(&metadata, "mpris:trackid", "o", id);
	if (track->title)
		g_variant_dict_insert(&metadata, "xesam:title", "s", track->title);
	if (track->artist)
		g_variant_dict_insert(&metadata, "xesam:artist", "^as",
				      (const char *[]){ track->artist, NULL });
	if (track->album)
		g_variant_dict_insert(&metadata, "xesam:album", "s", track->album);
	return g_variant_dict_end(&metadata);
}

/* The name that the app gave GLib, else the last word of its id. */
static const char *identity_of(const ek_app *app)
{
	const char *name = g_get_application_name(), *dot = strrchr(app->id, '.');

	if (name && g_strcmp0(name, g_get_prgname()) != 0)
		return name;
	return dot ? dot + 1 : app->id;
}

static GVariant *get_property(GDBusConnection *connection, const char *sender, const char *path,
			      const char *interface, const char *name, GError **error, void *data)
{
	const struct eki_mpris *mpris = data;

	for (size_t i = 0; i < G_N_ELEMENTS(constants); i++) {
		if (g_str_equal(name, constants[i].name))
			return g_variant_parse(NULL, constants[i].value, NULL, NULL, error);
	}
	if (g_str_equal(name, "PlaybackStatus"))
		return status_of(mpris->track);
	if (g_str_equal(name, "Metadata"))
		return metadata_of(mpris->track);

	const char *text = g_str_equal(name, "Identity") ? identity_of(mpris->app) : mpris->app->id;
	return g_variant_new_take_string(g_utf8_make_valid(text, -1));
}

/* The specification lets a player ignore a rate, though 0 must pause, but not a volume. */
static gboolean set_property(GDBusConnection *connection, const char *sender, const char *path,
			     const char *interface, const char *name, GVariant *value,
			     GError **error, void *data)
{
	if (g_str_equal(name, "Volume")) {
		g_set_error_literal(error, G_DBUS_ERROR, G_DBUS_ERROR_NOT_SUPPORTED,
				    "This player has no volume of its own");
		return false;
	}
	if (g_variant_get_double(value) == 0)
		send_command(EK_REMOTE_PAUSE);
	return true;
}

/* An id can be any text, but the words of a bus name are ASCII and start with no digit. */
static char *bus_name_of(const struct eki_mpris *mpris)
{
	GString *name = g_string_new(ROOT ".");

	for (const char *c = mpris->app->id; *c && name->len < LONGEST_NAME; c++) {
		const bool starts_word = name->str[name->len - 1] == '.';
		const bool fits = g_ascii_isalnum(*c) || *c == '-' || (*c == '.' && !starts_word);

		if (starts_word && g_ascii_isdigit(*c))
			g_string_append_c(name, '_');
		g_string_append_c(name, fits ? *c : '_');
	}
	if (name->str[name->len - 1] == '.')
		g_string_append_c(name, '_');
	if (mpris->is_extra_instance)
		g_string_append_printf(name, ".instance%d", getpid());
	return g_string_free(name, false);
}

static void request_name(struct eki_mpris *mpris);

static void finish_name_request(GObject *connection, GAsyncResult *result, void *data)
{
	struct eki_mpris *mpris = data;
	g_autoptr(GError) error = NULL;
	g_autoptr(GVariant) reply =
		g_dbus_connection_call_finish(G_DBUS_CONNECTION(connection), result, &error);
	uint32_t answer = 0;

	if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
		return; /* and `mpris` is freed */
	if (reply)
		g_variant_get(reply, "(u)", &answer);
	if (answer == NAME_GRANTED)
		return;
	if (reply && !mpris->is_extra_instance) {
		mpris->is_extra_instance = true;
		request_name(mpris);
		return;
	}

	g_autofree char *name = bus_name_of(mpris);
	ek_log_error("cannot own %s on the session bus: %s", name,
		     error ? error->message : "it is taken");
}

/* Not g_bus_own_name(), whose release waits for the bus. */
static void request_name(struct eki_mpris *mpris)
{
	g_autofree char *name = bus_name_of(mpris);

	g_dbus_connection_call(mpris->connection, "org.freedesktop.DBus", "/org/freedesktop/DBus",
			       "org.freedesktop.DBus", "RequestName",
			       g_variant_new("(su)", name, G_BUS_NAME_OWNER_FLAGS_DO_NOT_QUEUE),
			       G_VARIANT_TYPE("(u)"), G_DBUS_CALL_FLAGS_NONE, -1,
			       mpris->cancellable, finish_name_request, mpris);
}

static void serve(GDBusConnection *connection, void *data)
{
	static const GDBusInterfaceVTable table = {
		.method_call = call_method,
		.get_property = get_property,
		.set_property = set_property,
	};
	struct eki_mpris *mpris = data;
	g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(introspection, NULL);

	mpris->connection = connection;
	for (int i = 0; i < INTERFACE_COUNT; i++) {
		mpris->registrations[i] = g_dbus_connection_register_object(
			connection, PATH, node->interfaces[i], &table, mpris, NULL, NULL);
	}
	request_name(mpris);
}

struct eki_mpris *eki_mpris_start(ek_app *app, const struct eki_track *track)
{
	struct eki_mpris *mpris = g_new0(struct eki_mpris, 1);

	mpris->app = app;
	mpris->track = track;
	mpris->cancellable = g_cancellable_new();
	mpris->bus = eki_bus_open(app, EKI_BUS_ASKED_FOR, serve, mpris);
	return mpris;
}

void eki_mpris_announce(struct eki_mpris *mpris)
{
	if (!mpris->connection)
		return;
	g_dbus_connection_emit_signal(
		mpris->connection, NULL, PATH, "org.freedesktop.DBus.Properties",
		"PropertiesChanged",
		g_variant_new_parsed("(%s, {'PlaybackStatus': %v, 'Metadata': %v}, @as [])", PLAYER,
				     status_of(mpris->track), metadata_of(mpris->track)),
		NULL);
}

void eki_mpris_stop(struct eki_mpris *mpris)
{
	g_cancellable_cancel(mpris->cancellable);
	g_object_unref(mpris->cancellable);
	for (int i = 0; mpris->connection && i < INTERFACE_COUNT; i++)
		g_dbus_connection_unregister_object(mpris->connection, mpris->registrations[i]);
	eki_bus_close(mpris->bus);
	g_free(mpris);
}
