/* A responder's default methods for drops, which serve ek_responder_accept_drops(). */
#pragma once

#include <ekiden/responder.h>

ek_drag_operations eki_handler_can_accept_drop(ek_responder *self, const ek_drop *drop);
void eki_handler_drop_entered(ek_responder *self, const ek_drop *drop);
void eki_handler_dropped(ek_responder *self, ek_drop *drop);
void eki_handler_drop_exited(ek_responder *self, const ek_drop *drop);
