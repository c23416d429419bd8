/* Copies into a frame all that it shares with the frame before. */
#pragma once

#include "core/backend.h"
#include "core/views/damage.h"

/* Afterwards only `damage->repaint` is out of date. `last` is the damage of the frame on show. */
void eki_carry_over(const struct eki_canvas *canvas, const struct eki_damage *damage,
		    const struct eki_damage *last);
