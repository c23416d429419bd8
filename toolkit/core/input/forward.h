/* Hands an event from responder to responder, and keeps the books that give everybody who got
 * began exactly one end. */
#pragma once

#include "core/input/event.h"

/* Gives the event to `first`, or for a later phase to the first from there on who got began. */
void eki_forward_start(ek_responder *first, const ek_event *event);
/* Cancels the contact at each receiver that its end did not reach. */
void eki_forward_sweep(struct eki_contact *contact, const ek_event *cause);

/* The default handlers: they pass the event to whoever follows `from`. */
void eki_forward_touches(ek_responder *from, ek_phase phase, const ek_touches *touches,
			 const ek_event *event);
void eki_forward_event(ek_responder *from, ek_phase phase, const ek_event *event);
