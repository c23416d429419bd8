/* A window's default `send_event`: it finds each event's first recipient. */
#pragma once

#include "core/input/event.h"

void eki_route_event(ek_window *window, const ek_event *event);
