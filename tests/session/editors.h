/* What tests know of the editors. */
#pragma once

#include <ekiden/geometry.h>

#define EDITORS_PROGRAM "tests/weston/editors"

#define EDITORS_FIELD ((ek_rect){ 20, 20, 360, 36 })
#define EDITORS_BUTTON ((ek_rect){ 20, 72, 100, 36 })
#define EDITORS_VIEW ((ek_rect){ 20, 124, 360, 120 })
/* Past the end of any short text. */
#define IN_FIELD ((ek_point){ 300, 38 })
#define IN_VIEW ((ek_point){ 300, 200 })

enum { EDITORS_WIDTH = 400, EDITORS_HEIGHT = 264 };
