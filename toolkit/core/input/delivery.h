/* The queue between a window and its responders. It keeps one handler from running inside another,
 * and keeps the values of an event that has to wait. */
#pragma once

#include "core/input/event.h"

/* Queues the event for each of its contacts that responders are still owed. */
void eki_delivery_add(const ek_event *event);
/* Drops what waits for the contact, and cancels it at those who got began. False if it was
 * over for them already. */
bool eki_delivery_cancel(struct eki_contact *contact);
/* The same for every contact whose view or first recipient has died or left its window. */
void eki_delivery_cancel_strays(void);
/* The same for each touch that is down on a view behind a presented controller. */
void eki_delivery_cancel_covered(const ek_window *window);

/* Nothing is delivered between these two, which nest. The last resume delivers what is due. */
void eki_delivery_pause(void);
void eki_delivery_resume(void);
