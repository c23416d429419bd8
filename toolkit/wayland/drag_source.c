/* Drags that we have handed to the compositor. */
#include "wayland/drag.h"

#include "wayland/drag_icon.h"
#include "wayland/surface.h"

struct drag_source {
	struct eki_source source;
	struct eki_seat *seat;
	uint32_t id;
	struct eki_icon_surface icon;
	ek_drag_operations operation;
	bool is_dropped;
};

static void destroy(struct drag_source *drag)
{
	GSList **sources = &drag->seat->selections.drag_sources;

	*sources = g_slist_remove(*sources, drag);
	wl_data_source_destroy(drag->source.wl_source);
	ek_payload_destroy(drag->source.payload);
	eki_icon_surface_finish(&drag->icon);
	g_free(drag);
}

static void end(struct drag_source *drag, ek_drag_operations operation)
{
	eki_seat_report(drag->seat,
			(ek_input){ .type = EK_INPUT_DRAG_END,
				    .drag = { .id = drag->id, .operations = operation } });
	destroy(drag);
}

static void handle_target(void *data, struct wl_data_source *wl_source, const char *mime_type)
{
	/* The action says all that we show. */
}

static void handle_send(void *data, struct wl_data_source *wl_source, const char *mime_type,
			int32_t fd)
{
	eki_source_send(&((struct drag_source *)data)->source, mime_type, fd);
}

static void handle_cancelled(void *data, struct wl_data_source *wl_source)
{
	end(data, EK_DRAG_NONE);
}

static void handle_drop_performed(void *data, struct wl_data_source *wl_source)
{
	((struct drag_source *)data)->is_dropped = true;
}

static void handle_finished(void *data, struct wl_data_source *wl_source)
{
	end(data, ((struct drag_source *)data)->operation);
}

static void handle_action(void *data, struct wl_data_source *wl_source, uint32_t action)
{
	((struct drag_source *)data)->operation = eki_operation_from_action(action);
}

static const struct wl_data_source_listener source_listener = {
	.target = handle_target,
	.send = handle_send,
	.cancelled = handle_cancelled,
	.dnd_drop_performed = handle_drop_performed,
	.dnd_finished = handle_finished,
	.action = handle_action,
};

static struct drag_source *create(struct eki_seat *seat, const struct eki_drag_request *request)
{
	struct drag_source *drag = g_new0(struct drag_source, 1);
	struct wl_data_source *wl_source =
		wl_data_device_manager_create_data_source(seat->display->data_devices);

	drag->source.display = seat->display;
	drag->source.wl_source = wl_source;
	drag->source.payload = eki_payload_ref(request->payload);
	drag->seat = seat;
	drag->id = request->id;
	wl_data_source_add_listener(wl_source, &source_listener, drag);
	eki_source_offer_types(&drag->source);
	wl_data_source_set_actions(wl_source, request->operations);
	eki_icon_surface_init(&drag->icon, seat->display, request->icon);
	seat->selections.drag_sources = g_slist_prepend(seat->selections.drag_sources, drag);
	return drag;
}

static void start_on(struct eki_seat *seat, const struct eki_drag_request *request)
{
	/* A compositor does not always say that a drag came to nothing. */
	struct drag_source *last = g_slist_nth_data(seat->selections.drag_sources, 0);
	if (last && !last->is_dropped)
		end(last, EK_DRAG_NONE);

	struct drag_source *drag = create(seat, request);
	wl_data_device_start_drag(seat->selections.data_device, drag->source.wl_source,
				  request->origin->wl_surface, drag->icon.wl_surface,
				  seat->touch_serial);
	eki_icon_surface_show(&drag->icon, request->icon);
	eki_seat_cancel_touches(seat);
}

/* An older compositor never tells a source that its drag is over. */
static bool can_carry(const struct eki_seat *seat)
{
	return seat->selections.data_device &&
	       wl_data_device_get_version(seat->selections.data_device) >=
		       WL_DATA_SOURCE_DND_FINISHED_SINCE_VERSION;
}

bool eki_drag_source_start(struct eki_backend *backend, const struct eki_drag_request *request)
{
	struct eki_seat *seat;

	wl_list_for_each (seat, &eki_display_from_backend(backend)->seats, link) {
		if (seat->name == request->seat && can_carry(seat)) {
			start_on(seat, request);
			return true;
		}
	}
	return false;
}

void eki_drag_source_stop(struct eki_backend *backend, uint32_t id)
{
	struct eki_seat *seat;

	wl_list_for_each (seat, &eki_display_from_backend(backend)->seats, link) {
		for (const GSList *link = seat->selections.drag_sources; link; link = link->next) {
			if (((const struct drag_source *)link->data)->id == id) {
				destroy(link->data);
				return;
			}
		}
	}
}

void eki_drag_sources_finish(struct eki_seat *seat)
{
	g_autoptr(GSList) sources = g_steal_pointer(&seat->selections.drag_sources);

	for (const GSList *link = sources; link; link = link->next)
		end(link->data, EK_DRAG_NONE);
}
