/* What the trace has said. */
#pragma once

#include "../fixture/fixture.h"

#include <glib.h>

/* Starts to collect, afresh, until the app goes. */
void listen_to_trace(void);

void check_story(struct place place, const char *expected);
void check_told(struct place place, const char *part);
void check_json(struct place place, const char *lines, const char *filter, const char *expected);
/* The records so far, a line each. */
const char *trace_json(void);
const char *trace_text(void);

/* Asserts all the text since the last such call. */
#define expect_story(expected) check_story(HERE, expected)
#define expect_told(part) check_told(HERE, part)
/* Asserts what `jq -c` makes of the records so far, with its lines joined by spaces. */
#define expect_json(filter, expected) check_json(HERE, trace_json(), filter, expected)

/* Named views that write nothing to the journal. This one is painted, and consumes touches. */
ek_view *add_box(ek_view *parent, const char *name, ek_rect frame);
ek_button *add_button(ek_view *parent, const char *title, ek_rect frame);
ek_gesture *named(const char *name, ek_gesture *gesture);

#define add_box(parent, name, ...) add_box(parent, name, (ek_rect){ __VA_ARGS__ })
#define add_button(parent, title, ...) add_button(parent, title, (ek_rect){ __VA_ARGS__ })
#define named(name, gesture) named(name, EK_GESTURE(gesture))
