/* Subclasses of the stock classes, whose methods keep books and then make mischief. */
#pragma once

#include "cast.h"

#include <ekiden/ekiden.h>

/* Every spy that is a responder implements it. */
extern const ek_action spy_action;

const ek_class *spy_class(const ek_class *stock);
void *spy_create(const ek_class *stock, void *parent);

/* The methods that a spy inherits at one level. */
#define STOCK(self, level) \
	((const ek_##level##_methods *)ek_class_super(actor_of(self)->cls, ek_##level##_class()))

/* The spies' tables. */
extern const ek_responder_methods spy_responder_methods;
extern const ek_gesture_methods spy_gesture_methods;
