/* Drag and drop on a seat's data device. */
#pragma once

#include "wayland/offer.h"
#include "wayland/seat.h"

_Static_assert((int)EK_DRAG_COPY == (int)WL_DATA_DEVICE_MANAGER_DND_ACTION_COPY &&
		       (int)EK_DRAG_MOVE == (int)WL_DATA_DEVICE_MANAGER_DND_ACTION_MOVE,
	       "operations go on the wire as they are");

/* We never ask for `ask`, nor expect several actions at once. */
static inline ek_drag_operations eki_operation_from_action(uint32_t action)
{
	return action == EK_DRAG_COPY || action == EK_DRAG_MOVE ? action : EK_DRAG_NONE;
}

/* Events of the device. The first takes the offer. */
void eki_drag_enter(struct eki_seat *seat, struct eki_offer *offer, uint32_t serial,
		    uint32_t window, ek_point position);
void eki_drag_motion(struct eki_seat *seat, uint32_t stamp, ek_point position);
void eki_drag_leave(struct eki_seat *seat);
void eki_drag_drop(struct eki_seat *seat);
/* The source has said what it allows, which it may do after the enter and again later. */
void eki_drag_actions_changed(const struct eki_drag_offer *drag);

/* The device is going, and all its drags end. */
void eki_drag_offers_finish(struct eki_seat *seat);
void eki_drag_sources_finish(struct eki_seat *seat);

/* Operations of core/backend.h. */
bool eki_drag_source_start(struct eki_backend *backend, const struct eki_drag_request *request);
void eki_drag_source_stop(struct eki_backend *backend, uint32_t id);
void eki_drag_offer_answer(struct eki_backend *backend, uint32_t id, const char *mime_type,
			   ek_drag_operations operations, ek_drag_operations preferred);
void eki_drag_offer_read(struct eki_backend *backend, uint32_t id, const char *mime_type,
			 uint32_t request);
void eki_drag_offer_finish(struct eki_backend *backend, uint32_t id, bool succeeded);
