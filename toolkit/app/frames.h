/* Shows windows, lays them out and paints them when the compositor is ready for a frame. */
#pragma once

#include <ekiden/app.h>

/* Whether eki_frames_run() has something to do that it has not already failed at. */
bool eki_frames_are_due(const ek_app *app);
void eki_frames_run(ek_app *app);
