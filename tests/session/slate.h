/* What tests know of the slate. */
#pragma once

#include <ekiden/color.h>

#define SLATE_PROGRAM "tests/weston/slate"
#define SLATE_COLOR EK_RGB(0x204030)

/* F1 copies these bytes under this type, and F2 reads that type. */
#define SLATE_TYPE "application/x-slate"
#define SLATE_BYTES "\x89slate\0\r\n\xff"
