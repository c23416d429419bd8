/* An input record as a line: its kind, then each field that is not zero, by name. */
#pragma once

#include "app/replay/words.h"

#include <ekiden/input.h>

#define EKI_LARGEST_NUMBER 1e9
#define EKI_LATEST_TIME 4e9
#define EKI_SMALLEST_SCALE 0.25
#define EKI_LARGEST_SCALE 16.0

/* In the order of their bits. */
extern const char *const eki_button_names[], *const eki_modifier_names[];

/* False, with nothing taken, if the line is no record. `input` starts zeroed and owns what it
 * comes to point to, even after a fault. */
bool eki_record_read(struct eki_words *words, ek_input *input, bool *alone);
void eki_record_write(GString *line, const ek_input *input, bool alone);
