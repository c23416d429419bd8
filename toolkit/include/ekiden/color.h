/* Colours: fixed ones, and tokens that take their value from the theme when they are painted. */
#pragma once

#include <ekiden/types.h>

EK_BEGIN_DECLS

/* A token below, or 0xAARRGGBB (not premultiplied) with an alpha above 0. A bare 0xRRGGBB is a
 * client bug where it is set on a view or painted. */
typedef uint32_t ek_color;

/* The tokens. Each has a value in the light and in the dark scheme. */
enum {
	EK_COLOR_CLEAR,
	EK_COLOR_WINDOW,  /* behind everything */
	EK_COLOR_SURFACE, /* cards, fields and lists */
	EK_COLOR_TEXT,
	EK_COLOR_TEXT_SECONDARY,
	EK_COLOR_TEXT_DISABLED,
	EK_COLOR_SEPARATOR,
	EK_COLOR_BORDER, /* the outline of a field or a box */
	EK_COLOR_CONTROL,
	EK_COLOR_CONTROL_HOVER,
	EK_COLOR_CONTROL_PRESSED,
	EK_COLOR_ACCENT,
	EK_COLOR_ACCENT_HOVER,
	EK_COLOR_ACCENT_PRESSED,
	EK_COLOR_ON_ACCENT, /* text on the accent and destructive colours */
	EK_COLOR_SELECTION,
	EK_COLOR_DESTRUCTIVE,
	EK_COLOR_DESTRUCTIVE_HOVER,
	EK_COLOR_DESTRUCTIVE_PRESSED,
	EK_COLOR_KNOB,	  /* of a switch or a slider */
	EK_COLOR_SEGMENT, /* the selected one */
	EK_COLOR_TOOLTIP,
	EK_COLOR_ON_TOOLTIP,
};

/* An opaque colour from 0xRRGGBB. */
#define EK_RGB(rgb) ((ek_color)(0xff000000U | (rgb)))

/* The 0xAARRGGBB that a colour stands for now; 0 if it is clear. */
ek_color ek_color_resolve(ek_color color);
/* These two give fixed colours, which do not follow the theme: call them as you draw. */
/* The colour with its alpha multiplied by `alpha`, from 0 to 1. */
ek_color ek_color_with_alpha(ek_color color, double alpha);
/* The colour that lies `amount`, from 0 to 1, of the way from one to the other. */
ek_color ek_color_mix(ek_color from, ek_color to, double amount);

EK_END_DECLS
