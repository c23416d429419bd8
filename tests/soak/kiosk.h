/* What the soak and its app agree on. */
#pragma once

/* As its argument: each round leaks a block of KIOSK_LEAK bytes, an fd and a mapping. */
#define KIOSK_LEAKY "leaky"

enum { KIOSK_LEAK = 8 };

/* From the top: a button, a slider and a text field, each one row high, and then a list. */
enum { KIOSK_WIDTH = 160, KIOSK_ROW = 44, KIOSK_HEIGHT = 6 * KIOSK_ROW };
enum { KIOSK_BUTTON_Y = 22, KIOSK_SLIDER_Y = 66, KIOSK_FIELD_Y = 110, KIOSK_LIST_Y = 140 };
