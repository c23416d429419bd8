/* Observers: callbacks in a list, each of which ends with its owner. */
#pragma once

#include "base/object.h"

/* NULL, with a client bug in `call`, if there is no callback or the owner is destroyed. */
ek_object *eki_observer_create(GQueue *list, ek_object *owner, ek_observer_callback callback,
			       void *data, const char *call);
/* Oldest first. One that is made on the way waits for the next time. */
void eki_observers_call(const GQueue *list);
