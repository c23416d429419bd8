/* An app for input to land on. Its views abort unless each touch, press, hover, scroll and pinch
 * comes as one beginning, any moves, and at most one end. */
#pragma once

#include "fuzz.h"

enum { STAGE_SIDE = 100 };

/* Opens two windows in the current app. The first has, row by row, a plain view, one with
 * recognizers, a scroll view and a text field. The second is one plain view. */
void stage_open(void);
/* Aborts unless all that began has ended, and the seats hold nothing. */
void stage_check_rest(void);
/* All that the views have seen and now show, for the caller to free. It ends the account. */
char *stage_take_journal(void);

/* Aborts unless the recording is accepted, and gives a new stage the same journal. */
void stage_check_replay(const struct memory_file *recording, const char *journal);
