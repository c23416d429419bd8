/* Stacks: a row or a column of the subviews that are not hidden, at the sizes that they ask for.
 * Those that grow (ek_view_set_grow) share what is left.
 * A stack that is given no frame fills its parent. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

const ek_class *ek_stack_class(void);

/* `parent` can be NULL. */
ek_stack *ek_stack_create(ek_view *parent, ek_axis axis);

/* A row or a column. */
void ek_stack_set_axis(ek_stack *stack, ek_axis axis);
/* The gap between subviews; 8 by default. */
void ek_stack_set_spacing(ek_stack *stack, double spacing);
/* The room around them: by default 16 while the stack fills its parent, else 0. */
void ek_stack_set_padding(ek_stack *stack, ek_insets padding);
/* Where subviews sit across the axis; they fill by default. See also ek_view_set_align(). */
void ek_stack_set_align(ek_stack *stack, ek_align align);
/* Adds an empty view that grows with a weight of 1 and lets input pass. */
ek_view *ek_stack_add_spacer(ek_stack *stack);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_stack_create(parent, axis) ek_stack_create(EK_VIEW(parent), axis)
#endif
