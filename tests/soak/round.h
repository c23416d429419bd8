/* One visit to the kiosk. */
#pragma once

/* Sends about 370 events, opens and closes a window and menus, and moves text through the
 * clipboard both ways. Each step is checked by what the kiosk answers. */
void play_round(int number);
