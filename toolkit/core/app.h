/* The insides of the application object. */
#pragma once

#include "core/keys/text_input.h"
#include "core/responder.h"
#include "core/services.h"
#include "core/transfer/clipboard.h"
#include "core/transfer/drag.h"

#include <ekiden/app.h>
#include <glib.h>

struct ek_app {
	ek_responder responder;
	const char *id; /* interned */
	struct eki_backend *backend;
	GPtrArray *windows; /* oldest first */
	GPtrArray *seats;   /* of struct eki_seat */
	ek_weak delegate;
	uint32_t last_window_id;
	uint64_t last_key_rank;
	double last_input_time;
	bool wants_remote_control;
	struct eki_clipboards clipboards;
	struct eki_drags drags;
	struct eki_text_input text_input;

	struct eki_loop *loop; /* kept here for the layer that puts the app together */
	const struct eki_services *services;
};

static inline const ek_app_methods *eki_app_methods(const ek_app *app)
{
	return app->responder.object.cls->levels[2].methods;
}

/* Makes the app, of that subclass, around a back end. NULL if its `init` destroys it. */
ek_app *eki_app_create(const ek_class *cls, struct eki_backend *backend, struct eki_loop *loop,
		       const struct eki_services *services);
/* NULL if there is none. */
ek_window *eki_app_find_window(const ek_app *app, uint32_t id);
void eki_app_make_key(ek_window *window);
/* The default `send_action`. */
bool eki_app_perform(ek_app *self, const ek_message *message);
