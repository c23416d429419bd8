/* The events of two seats, as operations. Each is sent if the client has the object for it, whether
 * or not it makes sense just then. */
#pragma once

#include "../protocol/compositor/seat.h"
#include "fuzz.h"

extern const struct operation seat_operations[];
extern const size_t seat_operation_count;

/* Adds the first seat, with all devices. Takes its version, and how its input will end. */
void seats_start(void);
/* Lifts all fingers and takes the foci away, or unplugs the devices, or removes the seats. */
void seats_finish(void);

/* seat.c has these operations, which are not the seats'. */
void turn_loop(void);
void let_time_pass(void);
void shift_stamps(void);
void toggle_stall(void);
void close_second_window(void);
void dismiss_popup(void);
/* Either window or the newest popup. NULL if the compositor knows that it is gone. */
struct surface *take_surface(void);
