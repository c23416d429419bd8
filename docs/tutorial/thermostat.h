#pragma once

#include <ekiden/ekiden.h>

ek_window *thermostat_open(ek_app *app);
