#pragma once

#include <ekiden/view.h>
