/* Horizontal sliders. Each change by a tap or a drag sends value changed and then the primary
 * action; no setter sends anything. A slider beats an ancestor's pan or swipe along its own axis,
 * and a finger changes nothing until it lifts or moves along that axis. */
#pragma once

#include <ekiden/control.h>

EK_BEGIN_DECLS

const ek_class *ek_slider_class(void);

/* `parent` can be NULL. */
ek_slider *ek_slider_create(ek_view *parent);

/* It is always within the range and on a step: the nearest such value is taken. */
double ek_slider_value(ek_slider *slider);
void ek_slider_set_value(ek_slider *slider, double value);
/* From 0 to 1 by default. A minimum above the maximum is a client bug. */
double ek_slider_minimum(ek_slider *slider);
double ek_slider_maximum(ek_slider *slider);
void ek_slider_set_range(ek_slider *slider, double minimum, double maximum);
/* Steps count from the minimum, and the maximum is one too. 0, the default, allows any value. */
double ek_slider_step(ek_slider *slider);
void ek_slider_set_step(ek_slider *slider, double step);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_slider_create(parent) ek_slider_create(EK_VIEW(parent))
#endif
