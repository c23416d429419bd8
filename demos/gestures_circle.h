/* A custom recognizer: one finger, or the mouse, draws a circle. It begins as a stroke does, and
 * ends if the stroke was round and closed; else it is cancelled. */
#pragma once

#include <ekiden/ekiden.h>

ek_gesture *circle_create(ek_view *view);
/* The stroke so far, in the view's coordinates. */
const ek_point *circle_points(ek_gesture *circle, size_t *count);
