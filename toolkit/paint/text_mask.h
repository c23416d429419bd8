/* Shaped text as coverage. Painting that again is a blend, with no trip through Pango or cairo. */
#pragma once

#include "paint/plain_line.h"
#include "paint/raster.h"

#include <pango/pangocairo.h>

/* The text's owner has a pointer to one, which is cleared when newer masks need the memory. */
struct eki_kept_mask;

/* The mask at that scale, with its box counted from the text's origin. It lasts until the next
 * call. NULL for text that is too large, or has pictures in colours of their own. */
const struct eki_mask *eki_mask_of_layout(struct eki_kept_mask **kept, PangoLayout *layout,
					  double scale);
const struct eki_mask *eki_mask_of_line(struct eki_kept_mask **kept,
					const struct eki_plain_line *line, double scale);
/* For when the text changes or goes. */
void eki_kept_mask_drop(struct eki_kept_mask **kept);

/* Draws the glyphs of ASCII now, so that no key waits for FreeType. False for an unknown font. */
bool eki_masks_prepare_typing(ek_font font, double scale);

/* False for text with emoji, which are pictures. */
bool eki_text_has_outlines(PangoLayout *layout);
