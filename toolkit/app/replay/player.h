/* Plays the file that EKIDEN_REPLAY names, on the headless back end. */
#pragma once

#include "app/loop.h"

/* Reads and checks the whole file. False, with the cause logged, if it is refused. `*player` is
 * NULL if the variable is unset. */
bool eki_player_open(struct eki_player **player);
void eki_player_free(struct eki_player *player);
/* The player must outlast it. */
struct eki_backend *eki_player_create_backend(struct eki_player *player);
/* Plays the next step, with at most one turn of the loop. After the last, it quits the app. */
void eki_player_step(struct eki_player *player, struct eki_loop *loop);
