/* Writes the loop's turns and the back end's input to the file that EKIDEN_RECORD names. */
#pragma once

#include "core/backend.h"

extern bool eki_recording;

/* Does nothing if the variable is unset or, with the cause logged, if the file cannot be made. */
void eki_recorder_start(const struct eki_backend *backend);
void eki_recorder_stop(void);

/* The clock stands still from the start and from each turn until it is released, as it will in the
 * replay, so that both give every timer and animation the same times. */
void eki_recorder_turn(int64_t due);
void eki_recorder_release_clock(void);
void eki_recorder_scheme(bool dark);
