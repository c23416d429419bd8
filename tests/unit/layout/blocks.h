/* Views of known sizes, which need no font. */
#pragma once

#include "fixture/fixture.h"

/* Has that preferred size. */
ek_view *add_sized(ek_view *parent, double width, double height);
/* Wraps as text does: asks for `length`, in as many lines of 10 as its width needs. */
ek_view *add_prose(ek_view *parent, double length);
/* Has the next measuring of that prose destroy the victim. */
void destroy_when_measured(ek_view *prose, ek_view *victim);
/* How often any prose was measured since the last call. */
int take_measure_count(void);
/* A stack of 200 x 200 in the window. */
ek_stack *add_framed_stack(ek_axis axis);

#define add_sized(parent, ...) add_sized(EK_VIEW(parent), __VA_ARGS__)
#define add_prose(parent, length) add_prose(EK_VIEW(parent), length)
