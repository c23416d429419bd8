/* The insides of the application object. */
#pragma once

#include "core/responder.h"

#include <ekiden/app.h>
#include <glib.h>

struct ek_app {
	ek_responder responder;
	struct eki_backend *backend;
	GPtrArray *windows; /* oldest first */
	GPtrArray *seats;   /* of struct eki_seat */
	ek_weak delegate;
	uint32_t last_window_id;
	uint64_t last_key_rank;

	/* The layer that puts the app together keeps its loop here, and is told when it dies. */
	struct eki_loop *loop;
	void (*shut_down)(ek_app *app);
};

static inline const ek_app_methods *eki_app_methods(const ek_app *app)
{
	return app->responder.object.cls->levels[2].methods;
}

/* Makes the app, of that subclass, around a back end. NULL if its `init` destroys it. */
ek_app *eki_app_create(const ek_class *cls, struct eki_backend *backend, struct eki_loop *loop,
		       void (*shut_down)(ek_app *app));
/* NULL if there is none. */
ek_window *eki_app_find_window(const ek_app *app, uint32_t id);
void eki_app_make_key(ek_window *window);
/* The default `send_action`. */
bool eki_app_perform(ek_app *self, const ek_message *message);
