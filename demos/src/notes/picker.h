/* A sheet that asks for a file: a path to type, and a list of its folder. */
#pragma once

#include <ekiden/ekiden.h>

enum pick_purpose {
	PICK_TO_OPEN,
	PICK_TO_SAVE,
};

typedef void (*pick_callback)(const char *path, void *data);

/* Starts beside the file `near`, or in the working folder for NULL. Unless it is cancelled, it
 * calls back once it has gone. */
void picker_show(ek_window *window, enum pick_purpose purpose, const char *near,
		 pick_callback callback, void *data);
