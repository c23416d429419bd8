/* What a window's next frame has to change, in device pixels. */
#pragma once

#include "core/views/placement.h"

struct eki_damage {
	pixman_region32_t repaint;
	bool everything;
	/* Before that is painted, the last frame's pixels move by (dx, dy) within this box. */
	eki_box scrolled;
	int dx, dy;
};

void eki_damage_init(struct eki_damage *damage);
void eki_damage_finish(struct eki_damage *damage);
bool eki_damage_is_empty(const struct eki_damage *damage);

/* All that the view and its subviews paint, as they stand now. */
void eki_damage_subtree(ek_view *view);
/* Plans the move to a new bounds origin as a copy. False if that would not give the
 * right picture. */
bool eki_damage_scroll(ek_view *view, ek_point origin);
