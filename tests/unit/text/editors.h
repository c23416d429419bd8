/* What the tests of the editors share. */
#pragma once

#include "../fixture/fixture.h"

/* Each is editing and has a steady caret. The field is 300 x 44 and the view 300 x 200. */
ek_text_field *editing_field(const char *text);
ek_text_view *editing_view(const char *text);

void chord(ek_modifiers modifiers, ek_keysym key);
/* One edit by an input method. */
void compose(const char *commit, const char *preedit);
/* Valid until the next call; "" if there is none. */
const char *text_on(ek_clipboard clipboard);

void check_range(struct place place, ek_text_range actual, ek_text_range expected);
#define assert_range(actual, start, end) check_range(HERE, actual, (ek_text_range){ start, end })
