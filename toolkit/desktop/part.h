/* A desktop service is an object that the app owns, so an app that asks for none has none. */
#pragma once

#include "core/app.h"

/* The app's living object of that class, or NULL. */
static inline void *eki_app_find_part(ek_app *app, const ek_class *cls)
{
	for (const GList *link = eki_object_owned(EK_OBJECT(app)); link; link = link->next) {
		ek_object *object = link->data;

		if (object->cls == cls && eki_alive(object))
			return object;
	}
	return NULL;
}
