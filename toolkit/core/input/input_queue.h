/* The queue of input records, which back ends fill through eki_input_push(). */
#pragma once

#include <ekiden/input.h>

/* Sees each record from outside the app just before it is handled. `alone`: it is motion that
 * does not merge with the records that wait behind it. */
typedef void (*eki_input_observer)(ek_app *app, const ek_input *input, bool alone);

void eki_input_set_observer(eki_input_observer observer);
/* Like eki_input_push(), for a record that an observer saw. */
void eki_input_push_replayed(const ek_input *input, bool alone);
/* Like eki_input_push(), for a record of the app's or the core's own, which no observer sees. */
void eki_input_post(const ek_input *input);
bool eki_input_is_sound(const ek_input *input);

bool eki_input_is_waiting(void);
/* Handles each waiting record, and before it each timer that was due by its time. Then it runs the
 * timers that are due by `now`, with any records that they queue. */
void eki_input_handle(ek_app *app, int64_t now);
void eki_input_discard(void);
