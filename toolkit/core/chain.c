/* Walks up the responder chain, which is asked for at every step. */
#include "core/responder.h"
#include "core/views/view.h"

#include <glib.h>

static GPtrArray *path;
static struct eki_walk *innermost;
static bool has_reported; /* one report serves a walk and all that nest in it */

void eki_walk_begin(struct eki_walk *walk, ek_responder *first)
{
	if (!path)
		path = g_ptr_array_new();
	*walk = (struct eki_walk){ .outer = innermost, .base = path->len };
	innermost = walk;
	g_ptr_array_add(path, first);
	ek_dispatch_begin();
}

/* Searches from the end, where the responder nearly always is. */
static bool find_on_path(const ek_responder *responder, unsigned *index)
{
	for (unsigned i = path->len; i > innermost->base; i--) {
		if (path->pdata[i - 1] == responder) {
			*index = i - 1;
			return true;
		}
	}
	return false;
}

void eki_walk_join(struct eki_walk *walk, ek_responder *responder)
{
	unsigned index = 0;

	if (innermost && find_on_path(responder, &index))
		*walk = (struct eki_walk){ .joined = true };
	else
		eki_walk_begin(walk, responder);
}

void eki_walk_end(struct eki_walk *walk)
{
	if (walk->joined)
		return;
	g_ptr_array_set_size(path, (int)walk->base);
	innermost = walk->outer;
	has_reported = has_reported && innermost;
	ek_dispatch_end();
}

static void report_cycle(unsigned start)
{
	g_autoptr(GString) members = g_string_new(NULL);

	for (unsigned i = start; i < path->len; i++)
		g_string_append_printf(members, "%s -> ", eki_name(path->pdata[i]));
	ek_log_client_bug("ek_responder_next", "the chain has a cycle: %s%s", members->str,
			  eki_name(path->pdata[start]));
}

ek_responder *eki_walk_next(ek_responder *from)
{
	unsigned index = 0;

	/* A handler can pass an event on twice; the second climb starts afresh from there. */
	if (find_on_path(from, &index))
		g_ptr_array_set_size(path, (int)index + 1);

	ek_responder *next = ek_responder_next(from);
	if (!next)
		return NULL;

	if (eki_responder_methods(from)->next != eki_view_next)
		innermost->may_cycle = true;
	if (innermost->may_cycle && find_on_path(next, &index)) {
		if (!has_reported)
			report_cycle(index);
		has_reported = true;
		return NULL;
	}
	g_ptr_array_add(path, next);
	return next;
}

ek_responder *ek_responder_next(ek_responder *responder)
{
	if (!eki_expect(ek_responder, responder) || !eki_alive(responder))
		return NULL;

	ek_dispatch_begin();
	ek_responder *next = eki_responder_methods(responder)->next(responder);
	if (!eki_alive(next) || !eki_expect(ek_responder, next))
		next = NULL;
	ek_dispatch_end();
	return next;
}
