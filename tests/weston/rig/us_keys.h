/* Where characters are on a US keyboard. */
#pragma once

#include <stdbool.h>

struct us_key {
	int code; /* evdev; 0 if no key types the character */
	bool shifted;
	char plain; /* what the key types without Shift */
};

/* Knows printable ASCII, and '\n' and '\b' for Return and Backspace. */
struct us_key us_key_for(char character);
