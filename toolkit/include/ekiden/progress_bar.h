/* Progress bars, which show how much of a task is done. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

const ek_class *ek_progress_bar_class(void);

/* `parent` can be NULL. */
ek_progress_bar *ek_progress_bar_create(ek_view *parent);

/* From 0, the default, to 1. A value past either end counts as that end. */
double ek_progress_bar_value(ek_progress_bar *bar);
void ek_progress_bar_set_value(ek_progress_bar *bar, double value);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_progress_bar_create(parent) ek_progress_bar_create(EK_VIEW(parent))
#endif
