/* The standard actions, with their built-in shortcuts. */
#pragma once

#include <ekiden/object.h>

EK_BEGIN_DECLS

extern const ek_action ek_action_cut;	     /* Ctrl+X, Shift+Delete */
extern const ek_action ek_action_copy;	     /* Ctrl+C, Ctrl+Insert */
extern const ek_action ek_action_paste;	     /* Ctrl+V, Shift+Insert */
extern const ek_action ek_action_delete;     /* the selection; no shortcut */
extern const ek_action ek_action_select;     /* the word at the caret */
extern const ek_action ek_action_select_all; /* Ctrl+A */
/* A window performs these two, on the undo manager that is nearest to the first responder. */
extern const ek_action ek_action_undo; /* Ctrl+Z */
extern const ek_action ek_action_redo; /* Ctrl+Shift+Z, Ctrl+Y */
/* The Menu key, Shift+F10. A window performs it, by showing the focused view's context menu. */
extern const ek_action ek_action_show_menu;

EK_END_DECLS
