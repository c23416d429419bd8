/* The back end with no compositor, as the rest of the toolkit sees it. */
#pragma once

#include "core/backend.h"

/* It puts the toolkit on its virtual clock until it is destroyed. */
struct eki_backend *eki_headless_create(void);
bool eki_backend_is_headless(const struct eki_backend *backend);
/* From now on it sends no configures and no frames, because a recording brings its own. */
void eki_headless_fall_silent(void);
/* Moves the virtual clock forward to that time. */
void eki_headless_set_time(int64_t time);
