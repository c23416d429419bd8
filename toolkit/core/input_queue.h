/* The queue of input records, which back ends fill through eki_input_push(). */
#pragma once

#include <ekiden/input.h>

bool eki_input_is_waiting(void);
/* Handles each waiting record, and before it each timer that was due by its time. Then it runs the
 * timers that are due by `now`, with any records that they queue. */
void eki_input_handle(ek_app *app, int64_t now);
void eki_input_discard(void);
