/* All of Ekiden. */
#pragma once

#include <ekiden/app.h>
#include <ekiden/button.h>
#include <ekiden/class.h>
#include <ekiden/color.h>
#include <ekiden/control.h>
#include <ekiden/controller.h>
#include <ekiden/event.h>
#include <ekiden/geometry.h>
#include <ekiden/headless.h>
#include <ekiden/input.h>
#include <ekiden/keys.h>
#include <ekiden/label.h>
#include <ekiden/log.h>
#include <ekiden/loop.h>
#include <ekiden/object.h>
#include <ekiden/painter.h>
#include <ekiden/responder.h>
#include <ekiden/stack.h>
#include <ekiden/text_field.h>
#include <ekiden/text_layout.h>
#include <ekiden/types.h>
#include <ekiden/view.h>
#include <ekiden/window.h>
