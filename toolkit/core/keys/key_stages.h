/* The stages that a key passes until one takes it. */
#pragma once

#include "core/input/event.h"

/* For a press that begins or repeats. `first` is where it began. */
void eki_key_run_stages(ek_responder *first, const ek_event *event);
