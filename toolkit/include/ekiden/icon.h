/* Icons: line drawings in one colour, which are sharp at any size and scale. */
#pragma once

#include <ekiden/painter.h>

EK_BEGIN_DECLS

/* One of those below, or one from ek_icon_register(). */
typedef uint32_t ek_icon;

/* The stock icons. */
enum {
	EK_ICON_NONE,
	EK_ICON_ADD,
	EK_ICON_REMOVE,
	EK_ICON_CLOSE,
	EK_ICON_CHECK,
	EK_ICON_CHEVRON_UP,
	EK_ICON_CHEVRON_RIGHT,
	EK_ICON_CHEVRON_DOWN,
	EK_ICON_CHEVRON_LEFT,
	EK_ICON_SEARCH,
	EK_ICON_TRASH,
	EK_ICON_EDIT,
	EK_ICON_CUT,
	EK_ICON_COPY,
	EK_ICON_PASTE,
	EK_ICON_UNDO,
	EK_ICON_REDO,
	EK_ICON_SAVE,
	EK_ICON_FOLDER,
	EK_ICON_DOCUMENT,
	EK_ICON_MENU,
	EK_ICON_MORE,
	EK_ICON_SETTINGS,
	EK_ICON_HOME,
	EK_ICON_LIST,
	EK_ICON_INFO,
	EK_ICON_WARNING,
	EK_ICON_STAR,
	EK_ICON_PLAY,
	EK_ICON_PAUSE,
	EK_ICON_MINIMIZE,
	EK_ICON_MAXIMIZE,
	EK_ICON_RESTORE,
	EK_ICON_SUN,
	EK_ICON_MOON,
};

/* The side of the square that icons are designed in, and their size in the stock controls. */
enum { EK_ICON_SIZE = 20 };

/* Draws from (0, 0) to (EK_ICON_SIZE, EK_ICON_SIZE) on a cairo_t that has the colour and the pen
 * of the stock icons. Any path that it leaves is stroked as theirs are. */
typedef void (*ek_icon_callback)(struct _cairo *cairo, void *data);

/* Adds an icon for as long as the program runs. EK_ICON_NONE, with a client bug, for NULL. */
ek_icon ek_icon_register(ek_icon_callback callback, void *data);

/* Draws an icon in the largest square that fits in the middle of `rect`. */
void ek_painter_icon(ek_painter *painter, ek_icon icon, ek_rect rect, ek_color color);

EK_END_DECLS
