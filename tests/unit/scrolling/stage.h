/* What the tests of scrolling and animation share. */
#pragma once

#include "../fixture/fixture.h"

#include <ekiden/headless.h>

/* One that fills `parent`, laid out, with content of that size. */
ek_scroll_view *add_scroller(ek_view *parent, double width, double height);
double offset_x(ek_scroll_view *scroller);
double offset_y(ek_scroll_view *scroller);
void jump_to(ek_scroll_view *scroller, double x, double y);

/* Puts finger 0 down and moves it by (dx, dy) in ten even steps, 10 ms apart. The content moves
 * 10 px less, since a pan starts only after those. */
void stroke(double x, double y, double dx, double dy);
/* A stroke and a lift, at ten times (dx, dy) a second. */
void fling(double x, double y, double dx, double dy);
/* Lifts finger 0 once it has come to rest. */
void rest_and_lift(void);

void check_rest(struct place place);
void check_between(struct place place, double actual, double low, double high);

/* Lets any motion run out, and asserts that nothing is left running. */
#define come_to_rest() check_rest(HERE)
#define assert_between(actual, low, high) check_between(HERE, actual, low, high)
