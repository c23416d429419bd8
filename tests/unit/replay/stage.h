/* Apps that record to, or replay from, a file in a folder of the test's own. */
#pragma once

#include "../fixture/fixture.h"

#include <glib.h>

#define HEADER "ekiden-recording 1\n"

/* Valid until the program ends. */
const char *scratch_path(const char *name);
/* Takes the place of the present app, with the variable naming the file "input". The new app has
 * a window, unless it was refused, for which this returns false. */
bool restart_with(const char *variable);
/* The same, to replay this text. */
bool restart_on(const char *text);
