/* What the scroller shows: rows, each in a colour of its own. */
#pragma once

#include <ekiden/color.h>

enum { SCROLLER_ROW = 50, SCROLLER_ROWS = 40 };

static inline ek_color scroller_color(int row)
{
	return EK_RGB(0xf0c020U - 0x060400U * row + 5U * row);
}
