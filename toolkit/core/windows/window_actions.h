/* The actions that a window performs when nobody nearer does: undo, redo and the context menu. */
#pragma once

#include "core/windows/window.h"

ek_undo_manager *eki_window_own_undo_manager(ek_responder *self);
bool eki_window_can_perform(ek_responder *self, const ek_action *action, ek_object *sender);
void eki_window_validate_command(ek_responder *self, ek_command *command);
void eki_window_undo(ek_object *self, ek_object *sender);
void eki_window_redo(ek_object *self, ek_object *sender);
void eki_window_show_menu(ek_object *self, ek_object *sender);
