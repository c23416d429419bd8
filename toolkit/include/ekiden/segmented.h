/* Segmented controls: a row of equally wide choices, of which one is selected. A user's change
 * sends value changed and then the primary action; no call here sends anything. */
#pragma once

#include <ekiden/control.h>
#include <ekiden/icon.h>

EK_BEGIN_DECLS

const ek_class *ek_segmented_class(void);

/* `parent` can be NULL. */
ek_segmented *ek_segmented_create(ek_view *parent);

/* Adds a segment with a title, an icon or both, and returns its index, or EK_NO_INDEX after a
 * client bug. The first is selected. The title is copied, with invalid UTF-8 repaired. */
size_t ek_segmented_add(ek_segmented *segmented, const char *title, ek_icon icon);
/* Later segments move up. If it was the selected one, none is. */
void ek_segmented_remove(ek_segmented *segmented, size_t index);
/* How many segments it has. */
size_t ek_segmented_count(ek_segmented *segmented);
/* NULL is "". */
const char *ek_segmented_title(ek_segmented *segmented, size_t index);
void ek_segmented_set_title(ek_segmented *segmented, size_t index, const char *title);

/* An index, or EK_NO_INDEX. */
size_t ek_segmented_selected(ek_segmented *segmented);
void ek_segmented_set_selected(ek_segmented *segmented, size_t index);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_segmented_create(parent) ek_segmented_create(EK_VIEW(parent))
#endif
