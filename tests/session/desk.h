/* What tests know of the desk. */
#pragma once

#include <ekiden/color.h>

#define DESK_PROGRAM "tests/weston/desk"
#define DESK_COLOR EK_RGB(0xe8e0c8)
#define DESK_DIALOG_COLOR EK_RGB(0xc8d8e8)
#define DESK_POPUP_COLOR EK_RGB(0xd06030)
/* Of a line one device pixel wide, at this x of the content. */
#define DESK_LINE_COLOR EK_RGB(0x202020)
enum { DESK_LINE = 8 };

enum { DESK_WIDTH = 400, DESK_HEIGHT = 200, DESK_POPUP_SIDE = 120 };
enum { DESK_MIN_WIDTH = 360, DESK_MIN_HEIGHT = 160, DESK_MAX_WIDTH = 440, DESK_MAX_HEIGHT = 240 };
/* Resizes and popups for each press of the key that churns. */
enum { DESK_ROUNDS = 100 };
