/* Drags over our windows, and drops whose data is still being read. */
#include "wayland/drag.h"

struct eki_drag_offer {
	struct eki_seat *seat;
	struct eki_offer *offer;
	uint32_t id, serial;
	ek_point position;
	/* Our last answer. */
	bool is_accepted;
	ek_drag_operations operations, preferred;
};

static void destroy(struct eki_drag_offer *drag)
{
	GSList **offers = &drag->seat->selections.drag_offers;

	*offers = g_slist_remove(*offers, drag);
	eki_offer_destroy(drag->offer);
	g_free(drag);
}

static struct eki_drag_offer *find(struct eki_backend *backend, uint32_t id)
{
	struct eki_seat *seat;

	wl_list_for_each (seat, &eki_display_from_backend(backend)->seats, link) {
		for (const GSList *link = seat->selections.drag_offers; link; link = link->next) {
			if (((const struct eki_drag_offer *)link->data)->id == id)
				return link->data;
		}
	}
	return NULL;
}

/* Before there were actions, every drag was a copy. */
static bool has_actions(const struct eki_drag_offer *drag)
{
	return wl_data_offer_get_version(drag->offer->wl_offer) >=
	       WL_DATA_OFFER_SET_ACTIONS_SINCE_VERSION;
}

static ek_drag_operations allowed_operations(const struct eki_drag_offer *drag)
{
	return has_actions(drag) ? drag->offer->source_actions & (EK_DRAG_COPY | EK_DRAG_MOVE)
				 : EK_DRAG_COPY;
}

static ek_drag_operations agreed_operation(const struct eki_drag_offer *drag)
{
	if (!drag->is_accepted)
		return EK_DRAG_NONE;
	return has_actions(drag) ? eki_operation_from_action(drag->offer->action) : EK_DRAG_COPY;
}

void eki_drag_enter(struct eki_seat *seat, struct eki_offer *offer, uint32_t serial,
		    uint32_t window, ek_point position)
{
	static uint32_t last_id;
	struct eki_selections *selections = &seat->selections;
	struct eki_drag_offer *drag = g_new(struct eki_drag_offer, 1);

	*drag = (struct eki_drag_offer){ seat, offer, ++last_id, serial, .position = position };
	offer->drag = drag;
	selections->drag_offers = g_slist_prepend(selections->drag_offers, drag);
	selections->hovering = drag;

	const ek_input input = {
		.type = EK_INPUT_DRAG_ENTER,
		.window = window,
		.drag = { drag->id, allowed_operations(drag), position, offer->is_ours,
			  offer->types->str },
	};
	eki_seat_report(seat, input);
}

static ek_input motion_of(const struct eki_drag_offer *drag)
{
	return (ek_input){
		.type = EK_INPUT_DRAG_MOTION,
		.drag = { .operations = allowed_operations(drag), .position = drag->position },
	};
}

void eki_drag_motion(struct eki_seat *seat, uint32_t stamp, ek_point position)
{
	struct eki_drag_offer *drag = seat->selections.hovering;

	if (!drag)
		return;
	drag->position = position;
	eki_seat_report_at(seat, stamp, motion_of(drag));
}

void eki_drag_actions_changed(const struct eki_drag_offer *drag)
{
	if (drag == drag->seat->selections.hovering)
		eki_seat_report(drag->seat, motion_of(drag));
}

void eki_drag_leave(struct eki_seat *seat)
{
	if (!seat->selections.hovering)
		return;
	destroy(g_steal_pointer(&seat->selections.hovering));
	eki_seat_report(seat, (ek_input){ .type = EK_INPUT_DRAG_LEAVE });
}

/* The offer outlives the leave that some compositors send next. */
void eki_drag_drop(struct eki_seat *seat)
{
	struct eki_drag_offer *drag = g_steal_pointer(&seat->selections.hovering);

	if (!drag)
		return;
	eki_seat_report(seat, (ek_input){ .type = EK_INPUT_DRAG_DROP,
					  .drag.operations = agreed_operation(drag) });
}

void eki_drag_offers_finish(struct eki_seat *seat)
{
	eki_drag_leave(seat);
	g_slist_free_full(g_steal_pointer(&seat->selections.drag_offers), (GDestroyNotify)destroy);
}

void eki_drag_offer_answer(struct eki_backend *backend, uint32_t id, const char *mime_type,
			   ek_drag_operations operations, ek_drag_operations preferred)
{
	struct eki_drag_offer *drag = find(backend, id);

	/* Once it is dropped, what was agreed stands. */
	if (!drag || drag != drag->seat->selections.hovering ||
	    (drag->operations == operations && drag->preferred == preferred))
		return;
	drag->is_accepted = mime_type != NULL;
	drag->operations = operations;
	drag->preferred = preferred;
	wl_data_offer_accept(drag->offer->wl_offer, drag->serial, mime_type);
	if (has_actions(drag))
		wl_data_offer_set_actions(drag->offer->wl_offer, operations, preferred);
}

void eki_drag_offer_read(struct eki_backend *backend, uint32_t id, const char *mime_type,
			 uint32_t request)
{
	const struct eki_drag_offer *drag = find(backend, id);

	eki_offer_read(eki_display_from_backend(backend), drag ? drag->offer : NULL, mime_type,
		       request);
}

/* An offer that is destroyed unfinished tells its source of a failure. */
void eki_drag_offer_finish(struct eki_backend *backend, uint32_t id, bool succeeded)
{
	struct eki_drag_offer *drag = find(backend, id);

	if (!drag || drag == drag->seat->selections.hovering)
		return;
	if (succeeded && has_actions(drag) && agreed_operation(drag))
		wl_data_offer_finish(drag->offer->wl_offer);
	destroy(drag);
}
