/* Responders, and walks up their chain. */
#pragma once

#include "base/object.h"

#include <ekiden/responder.h>

struct ek_responder {
	ek_object object;
};

static inline const ek_responder_methods *eki_responder_methods(const ek_responder *responder)
{
	return responder->object.cls->levels[1].methods;
}

/* One climb of the chain. It remembers its path, which is how a cycle is found. Walks nest. */
struct eki_walk {
	struct eki_walk *outer;
	unsigned base;	/* where its part of the shared path starts */
	bool joined;	/* it goes on with the outer walk */
	bool may_cycle; /* it has left the view tree, which has no cycles */
};

void eki_walk_begin(struct eki_walk *walk, ek_responder *first);
/* For default handlers: goes on with the running walk if that has reached `responder`. */
void eki_walk_join(struct eki_walk *walk, ek_responder *responder);
/* The living responder after `from`; NULL at the end, or with a client bug at a cycle. */
ek_responder *eki_walk_next(ek_responder *from);
void eki_walk_end(struct eki_walk *walk);
