/* What the gestures demo shows: the card, and a row of chips that name the gestures. */
#pragma once

#include <ekiden/ekiden.h>

enum { CARD_SIDE = 280, CHIP_HEIGHT = 56 };

ek_view *card_create(ek_view *parent);
void card_next_color(ek_view *card);
void card_toggle_rings(ek_view *card);
void card_set_glows(ek_view *card, bool glows);

ek_view *chip_create(ek_view *parent, const char *title, const char *detail);
void chip_set_detail(ek_view *chip, const char *detail);
/* It lights at once, and fades when it is put out. */
void chip_set_lit(ek_view *chip, bool lit);
