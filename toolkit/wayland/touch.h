/* A seat's touchscreen. */
#pragma once

#include "wayland/seat.h"

struct eki_touch *eki_touch_create(struct eki_seat *seat);
void eki_touch_destroy(struct eki_touch *touch);
void eki_touch_forget_window(struct eki_touch *touch, uint32_t window);
void eki_touch_cancel(struct eki_touch *touch);
