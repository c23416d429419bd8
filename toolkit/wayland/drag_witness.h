/* weston disconnects a target that finishes a finger's drag, and does not say what carries one. But
 * only at the end of a pointer's does the pointer enter the target, which a witness watches for. */
#pragma once

#include "wayland/seat.h"

struct eki_drag_witness {
	struct wl_pointer *wl_pointer;
	bool has_entered;
};

/* A drag has come over one of our windows. */
void eki_drag_witness_init(struct eki_drag_witness *witness, struct eki_seat *seat);
void eki_drag_witness_finish(struct eki_drag_witness *witness);
void eki_drag_witness_note_drop(struct eki_drag_witness *witness);
bool eki_drag_witness_allows_finish(const struct eki_drag_witness *witness,
				    const struct eki_seat *seat);
