/* The editor as a whole. */
#pragma once

#include <ekiden/ekiden.h>

/* Becomes the app's delegate, and opens a window for each of the paths, which end with NULL, or an
 * empty one. If the app quits with unsaved text, that goes to files named on standard error. */
void notes_create(ek_app *app, const char *const paths[]);
