/* Sources, targets and another program for tests of drags. All of them write to the journal. */
#pragma once

#include "fixture/fixture.h"

/* At (0, 0), 50 px a side. It drags the text "hello". */
ek_view *add_card(ek_drag_operations operations);
/* A target with a class, which reads text. */
ek_view *add_bin(ek_view *parent, const char *name, ek_rect frame, ek_drag_operations operations);
/* Has the responder take files, text and image/png through a handler. */
void accept_all(ek_responder *responder);

/* Presses on the card and moves far enough to drag it. */
void lift_card(void);

/* Another program's drag, which allows copy and move. */
void drag_in(const char *types, double x, double y);
void drop_as(ek_drag_operations operation);
void send_data(uint32_t request, const void *bytes, size_t length);
