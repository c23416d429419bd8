/* What the tokens stand for. */
#pragma once

#include <ekiden/color.h>

enum { EKI_TOKEN_COUNT = EK_COLOR_ON_TOOLTIP + 1 };

/* All zero is the stock light theme. */
extern struct eki_palette {
	bool dark;
	ek_color custom[EKI_TOKEN_COUNT][2]; /* light, then dark; clear for the stock colour */
} eki_palette;

ek_color eki_token_color(ek_color token, bool dark);
/* False, with a client bug in `call`, unless it is a token or has an alpha. */
bool eki_color_check(ek_color color, const char *call);
