/* A touchpad's pinch and rotation, from the pointer-gestures protocol. */
#pragma once

#include "wayland/seat.h"

/* The display must have its `gestures`. */
struct eki_pinch *eki_pinch_create(struct eki_seat *seat, struct wl_pointer *wl_pointer);
/* Cancels a pinch that is under way. */
void eki_pinch_destroy(struct eki_pinch *pinch);
