/* What the tray and its tests agree on. */
#pragma once

#define TRAY_PROGRAM "tests/drag/tray"
#define TRAY_COLOR 0xffffffff
#define TRAY_CARD_COLOR 0xff0000ff

enum { TRAY_WIDTH = 400, TRAY_HEIGHT = 300, TRAY_CARD_WIDTH = 80, TRAY_CARD_HEIGHT = 60 };
