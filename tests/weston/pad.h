/* What tests know of the pad. */
#pragma once

#include <ekiden/color.h>

#define PAD_PROGRAM "tests/weston/pad"
#define PAD_COLOR EK_RGB(0xc02010)
#define PAD_CORNER_COLOR EK_RGB(0x1020c0)

enum { PAD_WIDTH = 300, PAD_HEIGHT = 200, PAD_CORNER = 16 };
