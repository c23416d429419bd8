/* Binds the compositor's globals as they come, and lets go of them as they go. */
#pragma once

#include "wayland/display.h"

void eki_registry_init(struct eki_display *display);
void eki_registry_finish(struct eki_display *display);

/* The interface of a required global that has not been announced, or NULL. */
const char *eki_registry_missing_global(const struct eki_display *display);
