/* Names for keys, modifiers and pointer buttons. */
#pragma once

#include <ekiden/types.h>

/* An XKB keysym. A printable Latin-1 character is its own keysym, such as 'a' or '+', and any
 * XKB_KEY_ constant will do. */
typedef uint32_t ek_keysym;

/* The keys that shortcuts use most. */
enum {
	EK_KEY_SPACE = ' ',
	EK_KEY_BACKSPACE = 0xff08,
	EK_KEY_TAB = 0xff09,
	EK_KEY_RETURN = 0xff0d,
	EK_KEY_ESCAPE = 0xff1b,
	EK_KEY_HOME = 0xff50,
	EK_KEY_LEFT = 0xff51,
	EK_KEY_UP = 0xff52,
	EK_KEY_RIGHT = 0xff53,
	EK_KEY_DOWN = 0xff54,
	EK_KEY_PAGE_UP = 0xff55,
	EK_KEY_PAGE_DOWN = 0xff56,
	EK_KEY_END = 0xff57,
	EK_KEY_INSERT = 0xff63,
	EK_KEY_MENU = 0xff67,
	EK_KEY_F1 = 0xffbe,
	EK_KEY_F2,
	EK_KEY_F3,
	EK_KEY_F4,
	EK_KEY_F5,
	EK_KEY_F6,
	EK_KEY_F7,
	EK_KEY_F8,
	EK_KEY_F9,
	EK_KEY_F10,
	EK_KEY_F11,
	EK_KEY_F12,
	EK_KEY_DELETE = 0xffff,
};

/* A mask. AltGr selects a character and is no modifier. */
typedef enum ek_modifiers {
	EK_MOD_NONE = 0,
	EK_MOD_SHIFT = 1 << 0,
	EK_MOD_CTRL = 1 << 1,
	EK_MOD_ALT = 1 << 2,
	EK_MOD_SUPER = 1 << 3,
	EK_MOD_CAPS_LOCK = 1 << 4,
	EK_MOD_NUM_LOCK = 1 << 5,
} ek_modifiers;
EK_MASK_(ek_modifiers);

/* A mask. A finger counts as the primary button. */
typedef enum ek_buttons {
	EK_BUTTON_NONE = 0,
	EK_BUTTON_PRIMARY = 1 << 0,
	EK_BUTTON_SECONDARY = 1 << 1,
	EK_BUTTON_MIDDLE = 1 << 2,
	EK_BUTTON_BACK = 1 << 3,
	EK_BUTTON_FORWARD = 1 << 4,
} ek_buttons;
EK_MASK_(ek_buttons);
