/* The input of a round. It is noted before the app gets it, in memory that outlasts a crash. */
#pragma once

#include <ekiden/ekiden.h>
#include <stdio.h>

enum { MOST_STEPS = 50000 };

struct script {
	unsigned seed;
	size_t count, events;
	struct script_step {
		int milliseconds; /* of a wait; 0 for a record */
		ek_input input;	  /* its strings are literals, which a forked process shares */
	} steps[MOST_STEPS];
};

/* These two give the app the same turns as the player of scripts does. */
void script_send(struct script *script, ek_input input);
void script_wait(struct script *script, int milliseconds);

void script_print(const struct script *script, FILE *file);
