/* The Wayland back end, as the rest of the toolkit sees it. */
#pragma once

#include "core/backend.h"

/* Connects to the compositor. NULL, with the cause logged in one message, if that fails. */
struct eki_backend *eki_wayland_create(const char *app_id);
