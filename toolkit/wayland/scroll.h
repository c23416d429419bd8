/* Gathers the axis events of one wl_pointer frame, which say the same thing in up to three units,
 * into scroll records. It starts zeroed. Axes that the protocol does not define are ignored. */
#pragma once

#include "wayland/seat.h"

enum { EKI_SCROLL_AXES = 2 };

struct eki_scroll_axis {
	double distance, discrete, value120;
	bool stopped;
};

struct eki_scroll_frame {
	struct eki_scroll_axis axes[EKI_SCROLL_AXES]; /* by enum wl_pointer_axis */
	bool has_source, from_fingers;
};

struct eki_scroll {
	struct eki_scroll_frame frame;
	uint32_t stamp;
	bool stroking[EKI_SCROLL_AXES]; /* fingers have scrolled along it, and have not lifted */
};

void eki_scroll_set_source(struct eki_scroll *scroll, enum wl_pointer_axis_source source);
void eki_scroll_add_distance(struct eki_scroll *scroll, uint32_t stamp, uint32_t axis,
			     double distance);
void eki_scroll_add_discrete(struct eki_scroll *scroll, uint32_t axis, int32_t discrete);
void eki_scroll_add_value120(struct eki_scroll *scroll, uint32_t axis, int32_t value120);
void eki_scroll_stop(struct eki_scroll *scroll, uint32_t stamp, uint32_t axis);

/* Reports what the frame held, if anything, and starts the next. */
void eki_scroll_end_frame(struct eki_scroll *scroll, struct eki_seat *seat);
