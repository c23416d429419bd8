/* A picture of the responder chain, which lights up the way that an event takes. */
#pragma once

#include <ekiden/ekiden.h>

enum { DIAGRAM_WIDTH = 344, DIAGRAM_HEIGHT = 464 };

ek_view *diagram_create(ek_view *parent);

/* Puts the lights out for a new event. */
void diagram_clear(ek_view *view);
/* Lights the responder of that name, a beat after the one before it. */
void diagram_visit(ek_view *view, const char *name);
/* Lights the way on to the responder that performs an action, and tags it. `tag` is not copied. */
void diagram_perform(ek_view *view, const char *name, const char *tag);
