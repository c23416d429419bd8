/* Keeps the socket read while app code blocks the loop. A compositor drops a client that leaves a
 * few hundred events unread, which a fast mouse sends in half a second. */
#pragma once

#include <stdbool.h>
#include <wayland-client.h>

/* NULL, with the cause logged, if there is no thread to be had. */
struct eki_drain *eki_drain_create(struct wl_display *wl_display);
void eki_drain_destroy(struct eki_drain *drain);

/* App code may run from now on. */
void eki_drain_loop_woke(struct eki_drain *drain);
/* The loop is back. False if events were read meanwhile, which the socket will not announce. */
bool eki_drain_loop_sleeps(struct eki_drain *drain);
