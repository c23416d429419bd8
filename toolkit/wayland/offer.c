#include "wayland/offer.h"

#include "wayland/drag.h"
#include "wayland/fds.h"
#include "wayland/seat.h"
#include "wayland/transfer.h"

#include "primary-selection-unstable-v1-client.h"

#include <ekiden/log.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

/* More than any real program offers. A type that fills a message could not be named in ours. */
enum { MAX_TYPE_BYTES = 2048, MAX_LIST_BYTES = 64 * 1024 };

/* An extra type by which we know our own offers when they come back. A process id would not do:
 * sandboxed programs share theirs. */
static const char *own_mark(void)
{
	static char mark[48];
	if (!mark[0])
		g_snprintf(mark, sizeof(mark), "application/x-ekiden-%08x%08x", g_random_int(),
			   g_random_int());
	return mark;
}

static void add_type(struct eki_offer *offer, const char *mime_type)
{
	if (strcmp(mime_type, own_mark()) == 0)
		offer->is_ours = true;
	else if (!strchr(mime_type, '\n') && strlen(mime_type) <= MAX_TYPE_BYTES &&
		 offer->types->len < MAX_LIST_BYTES)
		g_string_append_printf(offer->types, offer->types->len ? "\n%s" : "%s", mime_type);
}

static void handle_offer(void *data, struct wl_data_offer *wl_offer, const char *mime_type)
{
	add_type(data, mime_type);
}

static void handle_source_actions(void *data, struct wl_data_offer *wl_offer, uint32_t actions)
{
	struct eki_offer *offer = data;

	offer->source_actions = actions;
	if (offer->drag)
		eki_drag_actions_changed(offer->drag);
}

static void handle_action(void *data, struct wl_data_offer *wl_offer, uint32_t action)
{
	((struct eki_offer *)data)->action = action;
}

static const struct wl_data_offer_listener offer_listener = {
	.offer = handle_offer,
	.source_actions = handle_source_actions,
	.action = handle_action,
};

static void handle_primary_offer(void *data, struct zwp_primary_selection_offer_v1 *primary_offer,
				 const char *mime_type)
{
	add_type(data, mime_type);
}

static const struct zwp_primary_selection_offer_v1_listener primary_offer_listener = {
	.offer = handle_primary_offer,
};

struct eki_offer *eki_offer_create(struct wl_data_offer *wl_offer,
				   struct zwp_primary_selection_offer_v1 *primary_offer)
{
	struct eki_offer *offer = g_new(struct eki_offer, 1);
	*offer = (struct eki_offer){ wl_offer, primary_offer, .types = g_string_new(NULL) };
	if (wl_offer)
		wl_data_offer_add_listener(wl_offer, &offer_listener, offer);
	else
		zwp_primary_selection_offer_v1_add_listener(primary_offer, &primary_offer_listener,
							    offer);
	return offer;
}

void eki_offer_destroy(struct eki_offer *offer)
{
	g_clear_pointer(&offer->wl_offer, wl_data_offer_destroy);
	g_clear_pointer(&offer->primary_offer, zwp_primary_selection_offer_v1_destroy);
	g_string_free(offer->types, true);
	g_free(offer);
}

void eki_offer_report(struct eki_display *display, ek_clipboard clipboard, struct eki_offer *offer)
{
	ek_input input = { .type = EK_INPUT_OFFER, .offer.clipboard = clipboard };
	input.offer.is_ours = offer && offer->is_ours;
	input.offer.types = offer && !offer->is_ours ? offer->types->str : NULL;
	eki_timeline_add(&display->timeline, input);
	display->offers[clipboard] = offer;
}

/* The writer's end stays blocking, which is what simple owners expect. */
static bool open_pipe(int ends[2])
{
	const bool is_open = pipe2(ends, O_CLOEXEC) == 0;
	if (is_open && eki_can_send_fd(ends[1]))
		return true;

	ek_log_error("cannot read another program's data: %s", g_strerror(errno));
	if (is_open) {
		close(ends[0]);
		close(ends[1]);
	}
	return false;
}

void eki_offer_read(struct eki_display *display, struct eki_offer *offer, const char *mime_type,
		    uint32_t request)
{
	int ends[2];
	if (!offer || !open_pipe(ends)) {
		eki_input_push(EK_STRUCT(ek_input, .type = EK_INPUT_DATA, .data.request = request));
		return;
	}

	if (offer->wl_offer)
		wl_data_offer_receive(offer->wl_offer, mime_type, ends[1]);
	else
		zwp_primary_selection_offer_v1_receive(offer->primary_offer, mime_type, ends[1]);
	close(ends[1]);
	eki_transfer_receive(display, ends[0], request);
}

void eki_source_send(const struct eki_source *source, const char *mime_type, int fd)
{
	GBytes *bytes = eki_payload_find(source->payload, mime_type);
	if (bytes)
		eki_transfer_send(source->display, fd, bytes);
	else
		close(fd);
}

static void lose_selection(struct eki_source *source)
{
	struct eki_display *display = source->display;
	struct eki_offer *offer = display->offers[source->clipboard];

	/* The offer that takes its place may have come already, or ours was refused and the one
	 * from before still stands. */
	if (!offer && display->last_seat)
		offer = display->last_seat->selections.offers[source->clipboard];
	eki_offer_report(display, source->clipboard, offer && !offer->is_ours ? offer : NULL);
	display->sources[source->clipboard] = NULL;
	eki_source_destroy(source);
}

static void handle_send(void *data, struct wl_data_source *wl_source, const char *mime_type,
			int32_t fd)
{
	eki_source_send(data, mime_type, fd);
}

static void handle_cancelled(void *data, struct wl_data_source *wl_source)
{
	lose_selection(data);
}

static void ignore_target(void *data, struct wl_data_source *wl_source, const char *mime_type)
{
}

static void ignore_drop(void *data, struct wl_data_source *wl_source)
{
}

static void ignore_action(void *data, struct wl_data_source *wl_source, uint32_t action)
{
}

static const struct wl_data_source_listener source_listener = {
	.target = ignore_target,
	.send = handle_send,
	.cancelled = handle_cancelled,
	.dnd_drop_performed = ignore_drop,
	.dnd_finished = ignore_drop,
	.action = ignore_action,
};

static void handle_primary_send(void *data, struct zwp_primary_selection_source_v1 *primary_source,
				const char *mime_type, int32_t fd)
{
	eki_source_send(data, mime_type, fd);
}

static void handle_primary_cancelled(void *data,
				     struct zwp_primary_selection_source_v1 *primary_source)
{
	lose_selection(data);
}

static const struct zwp_primary_selection_source_v1_listener primary_source_listener = {
	.send = handle_primary_send,
	.cancelled = handle_primary_cancelled,
};

static void offer_type(const struct eki_source *source, const char *mime_type)
{
	if (source->wl_source)
		wl_data_source_offer(source->wl_source, mime_type);
	else
		zwp_primary_selection_source_v1_offer(source->primary_source, mime_type);
}

void eki_source_offer_types(const struct eki_source *source)
{
	for (unsigned i = 0; i < source->payload->types->len; i++)
		offer_type(source, source->payload->types->pdata[i]);
	offer_type(source, own_mark());
	source->display->reserve.is_needed = true;
}

struct eki_source *eki_source_create(struct eki_display *display, ek_clipboard clipboard,
				     ek_payload *payload)
{
	struct eki_source *source = g_new0(struct eki_source, 1);
	source->display = display;
	source->payload = eki_payload_ref(payload);
	source->clipboard = clipboard;

	if (clipboard == EK_CLIPBOARD) {
		source->wl_source =
			wl_data_device_manager_create_data_source(display->data_devices);
		wl_data_source_add_listener(source->wl_source, &source_listener, source);
	} else {
		source->primary_source = zwp_primary_selection_device_manager_v1_create_source(
			display->primary_devices);
		zwp_primary_selection_source_v1_add_listener(source->primary_source,
							     &primary_source_listener, source);
	}
	eki_source_offer_types(source);
	return source;
}

void eki_source_destroy(struct eki_source *source)
{
	g_clear_pointer(&source->wl_source, wl_data_source_destroy);
	g_clear_pointer(&source->primary_source, zwp_primary_selection_source_v1_destroy);
	ek_payload_destroy(source->payload);
	g_free(source);
}
