#include "us_keys.h"

#include <linux/input-event-codes.h>
#include <string.h>

/* Runs of keys whose codes follow each other. */
static const struct {
	int first;
	const char *plain, *shifted;
} rows[] = {
	{ KEY_1, "1234567890-=\b", "!@#$%^&*()_+" },
	{ KEY_Q, "qwertyuiop[]\n", "QWERTYUIOP{}" },
	{ KEY_A, "asdfghjkl;'`", "ASDFGHJKL:\"~" },
	{ KEY_BACKSLASH, "\\zxcvbnm,./", "|ZXCVBNM<>?" },
	{ KEY_SPACE, " ", "" },
};

struct us_key us_key_for(char character)
{
	for (size_t row = 0; character && row < sizeof rows / sizeof rows[0]; row++) {
		bool shifted = strchr(rows[row].shifted, character);
		const char *keys = shifted ? rows[row].shifted : rows[row].plain;
		const char *found = strchr(keys, character);
		if (found)
			return (struct us_key){ rows[row].first + (int)(found - keys), shifted,
						rows[row].plain[found - keys] };
	}
	return (struct us_key){ 0 };
}
