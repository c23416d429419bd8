/* The stock icons, as outlines on a grid of 20 by 20. The commands are:
 *
 *	M x y			move
 *	L x y			line
 *	Q cx cy x y		curve towards (cx, cy), as round a corner
 *	A x y r from to		arc, in degrees clockwise from the right; it turns either way
 *	O x y r			circle
 *	Z			close
 */
#include "icon.h"

#include <cairo.h>
#include <glib.h>

static const char *const outlines[EKI_LAST_STOCK_ICON + 1] = {
	[EK_ICON_ADD] = "M10 4 L10 16 M4 10 L16 10",
	[EK_ICON_REMOVE] = "M4 10 L16 10",
	[EK_ICON_CLOSE] = "M5 5 L15 15 M15 5 L5 15",
	[EK_ICON_CHECK] = "M4 10.5 L8 14.5 L16 5.5",
	[EK_ICON_CHEVRON_UP] = "M5 12 L10 7 L15 12",
	[EK_ICON_CHEVRON_RIGHT] = "M8 5 L13 10 L8 15",
	[EK_ICON_CHEVRON_DOWN] = "M5 8 L10 13 L15 8",
	[EK_ICON_CHEVRON_LEFT] = "M12 5 L7 10 L12 15",
	[EK_ICON_SEARCH] = "O8.5 8.5 5.5 M12.6 12.6 L17 17",
	[EK_ICON_TRASH] = "M3 6 L17 6 M7 6 L7 4 Q7 2 9 2 L11 2 Q13 2 13 4 L13 6 "
			  "M5 6 L5 16 Q5 18 7 18 L13 18 Q15 18 15 16 L15 6 M10 10 L10 14",
	[EK_ICON_EDIT] = "M3 17 L4 12.5 A14.6 5.4 2.47 225 405 L7.5 16 Z M11.2 5.3 L14.7 8.8",
	[EK_ICON_CUT] = "O5.5 14.5 2.5 O14.5 14.5 2.5 M7 12.4 L14 3 M13 12.4 L6 3",
	[EK_ICON_COPY] = "M9 7 L16 7 Q18 7 18 9 L18 16 Q18 18 16 18 L9 18 Q7 18 7 16 L7 9 Q7 7 9 7 "
			 "M3 13 L3 5 Q3 3 5 3 L13 3",
	[EK_ICON_PASTE] = "M7 4 L6 4 Q4 4 4 6 L4 16 Q4 18 6 18 L14 18 Q16 18 16 16 L16 6 "
			  "Q16 4 14 4 L13 4 M7 2 L13 2 L13 6 L7 6 Z",
	[EK_ICON_UNDO] = "M7 3 L3 7 L7 11 M3 7 A12 12 5 -90 90 L8 17",
	[EK_ICON_REDO] = "M13 3 L17 7 L13 11 M17 7 A8 12 5 270 90 L12 17",
	[EK_ICON_SAVE] = "M5 3 L13 3 L17 7 L17 15 Q17 17 15 17 L5 17 Q3 17 3 15 L3 5 Q3 3 5 3 "
			 "M7 17 L7 12 L13 12 L13 17 M7 3 L7 7 L11 7",
	[EK_ICON_FOLDER] = "M4 3 L7.5 3 L10 6 L16 6 Q18 6 18 8 L18 14 Q18 16 16 16 L4 16 "
			   "Q2 16 2 14 L2 5 Q2 3 4 3",
	[EK_ICON_DOCUMENT] = "M6 2 L11 2 L16 7 L16 16 Q16 18 14 18 L6 18 Q4 18 4 16 L4 4 Q4 2 6 2 "
			     "M10 2 L10 8 L16 8",
	[EK_ICON_MENU] = "M3 5 L17 5 M3 10 L17 10 M3 15 L17 15",
	[EK_ICON_MORE] = "O4 10 0.75 O10 10 0.75 O16 10 0.75",
	[EK_ICON_SETTINGS] = "M8.4 2 L11.6 2 L12.2 4.4 L13.75 5.3 L16.1 4.6 L17.7 7.4 L15.95 9.1 "
			     "L15.95 10.9 L17.7 12.6 L16.1 15.4 L13.75 14.7 L12.2 15.6 L11.6 18 "
			     "L8.4 18 L7.8 15.6 L6.25 14.7 L3.9 15.4 L2.3 12.6 L4.05 10.9 "
			     "L4.05 9.1 L2.3 7.4 L3.9 4.6 L6.25 5.3 L7.8 4.4 Z O10 10 2.2",
	[EK_ICON_HOME] = "M3 8.5 L10 2.5 L17 8.5 L17 15 Q17 17 15 17 L12 17 L12 12 L8 12 L8 17 "
			 "L5 17 Q3 17 3 15 Z",
	[EK_ICON_LIST] = "M8 5 L17 5 M8 10 L17 10 M8 15 L17 15 M3 5 L4 5 M3 10 L4 10 M3 15 L4 15",
	[EK_ICON_INFO] = "O10 10 8 M10 10 L10 14 O10 6.5 0.2",
	[EK_ICON_WARNING] = "M8.8 3.2 Q10 1.2 11.2 3.2 L18 15 Q19 17 16.8 17 L3.2 17 Q1 17 2 15 Z "
			    "M10 7.5 L10 10.5 O10 13.8 0.15",
	[EK_ICON_STAR] = "M10 2.3 L12.5 7.3 L18 8.1 L14 12 L15 17.5 L10 14.9 L5 17.5 L6 12 L2 8.1 "
			 "L7.5 7.3 Z",
	[EK_ICON_PLAY] = "M6 3.5 L16.5 10 L6 16.5 Z",
	[EK_ICON_PAUSE] = "M7 4 L7 16 M13 4 L13 16",
	[EK_ICON_MINIMIZE] = "M5 14 L15 14",
	[EK_ICON_MAXIMIZE] = "M6 5 L14 5 Q15 5 15 6 L15 14 Q15 15 14 15 L6 15 Q5 15 5 14 L5 6 "
			     "Q5 5 6 5",
	[EK_ICON_RESTORE] = "M5 8 L11 8 Q12 8 12 9 L12 15 Q12 16 11 16 L5 16 Q4 16 4 15 L4 9 "
			    "Q4 8 5 8 M8 4 L14 4 Q16 4 16 6 L16 12",
	[EK_ICON_SUN] = "O10 10 3.2 M10 2 L10 3.2 M10 16.8 L10 18 M2 10 L3.2 10 M16.8 10 L18 10 "
			"M4.3 4.3 L5.2 5.2 M14.8 14.8 L15.7 15.7 M15.7 4.3 L14.8 5.2 "
			"M5.2 14.8 L4.3 15.7",
	[EK_ICON_MOON] = "M16.95 11.85 A10 10 7.2 15 255 A13.2 6.8 6.29 216.7 53.3 Z",
};

static void curve(cairo_t *cairo, ek_point corner, ek_point end)
{
	/* How far towards the corner the handles of a quarter circle reach. */
	const double reach = 0.5523;
	ek_point start;

	cairo_get_current_point(cairo, &start.x, &start.y);
	cairo_curve_to(cairo, start.x + (corner.x - start.x) * reach,
		       start.y + (corner.y - start.y) * reach, end.x + (corner.x - end.x) * reach,
		       end.y + (corner.y - end.y) * reach, end.x, end.y);
}

static void follow(cairo_t *cairo, char command, const double *n)
{
	switch (command) {
	case 'M':
		cairo_move_to(cairo, n[0], n[1]);
		break;
	case 'L':
		cairo_line_to(cairo, n[0], n[1]);
		break;
	case 'Q':
		curve(cairo, (ek_point){ n[0], n[1] }, (ek_point){ n[2], n[3] });
		break;
	case 'A':
		(n[4] > n[3] ? cairo_arc : cairo_arc_negative)(
			cairo, n[0], n[1], n[2], n[3] * G_PI / 180, n[4] * G_PI / 180);
		break;
	case 'O':
		cairo_new_sub_path(cairo);
		cairo_arc(cairo, n[0], n[1], n[2], 0, 2 * G_PI);
		break;
	case 'Z':
		cairo_close_path(cairo);
		break;
	default:
		g_assert_not_reached();
	}
}

void eki_icon_trace(cairo_t *cairo, ek_icon icon)
{
	for (const char *next = outlines[icon]; *next;) {
		const char command = *next++;
		double numbers[5];

		/* Where the command has no more numbers, this reads 0 and stays put. */
		for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
			char *end = NULL;

			numbers[i] = g_ascii_strtod(next, &end);
			next = end;
		}
		follow(cairo, command, numbers);
		if (*next == ' ')
			next++;
	}
}
