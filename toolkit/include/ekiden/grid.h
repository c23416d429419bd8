/* Grids: the subviews that are not hidden, in cells from left to right and then downwards. Each
 * column is as wide and each row as high as its views ask. See also ek_view_set_span() and
 * ek_view_set_align(). A grid that is given no frame fills its parent. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

const ek_class *ek_grid_class(void);

/* `parent` can be NULL. */
ek_grid *ek_grid_create(ek_view *parent, int columns);

/* From 1 to EK_MAX_SPAN. A view that spans more covers the whole row. */
void ek_grid_set_columns(ek_grid *grid, int columns);
/* A column's share of the width that is left, counting from 0. 0, the default, is none. */
void ek_grid_set_column_grow(ek_grid *grid, int column, double weight);
/* The gaps between columns and between rows; 8 by default. */
void ek_grid_set_spacing(ek_grid *grid, double horizontal, double vertical);
/* The room around the cells: by default 16 while the grid fills its parent, else 0. */
void ek_grid_set_padding(ek_grid *grid, ek_insets padding);
/* Where subviews sit in their cells; they fill by default. */
void ek_grid_set_align(ek_grid *grid, ek_align horizontal, ek_align vertical);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_grid_create(parent, columns) ek_grid_create(EK_VIEW(parent), columns)
#endif
