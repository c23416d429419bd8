/* Animations of up to six numbers at once, and the frames that drive them. */
#pragma once

#include "base/object.h"
#include "core/views/easing.h"

#include <glib.h>

enum { EKI_MOST_ANIMATED = 6 };

struct ek_animation {
	ek_object object;
	ek_view *view; /* which owns it */
	/* Hands `values` to whoever animates; `last` is true when they are the end. */
	void (*apply)(ek_animation *animation, bool last);
	ek_animation_callback callback;
	void *data;
	ek_transform exact_end; /* for a transform, whose parts do not multiply back exactly */

	GList link; /* in the running ones, with its data set while it is there */
	bool applying;
	ek_timing timing;
	int64_t start_time;
	int count;
	double values[EKI_MOST_ANIMATED], velocities[EKI_MOST_ANIMATED], ends[EKI_MOST_ANIMATED];
	struct eki_motion starts[EKI_MOST_ANIMATED];
};

ek_animation *eki_animation_create(ek_view *view, int count,
				   void (*apply)(ek_animation *animation, bool last),
				   const char *call);
/* False, with a client bug and nothing changed, for a bad timing or an end that is no number. */
bool eki_animation_start(ek_animation *animation, const ek_timing *timing, const double *ends,
			 const char *call);

/* For a window that shows, or with NULL for the views that are in none. */
bool eki_animations_are_running(const ek_window *window);
void eki_animations_step(const ek_window *window);
/* Tells those who asked that their animations were interrupted. */
void eki_animations_send_notices(void);
