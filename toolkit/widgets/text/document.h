/* An editor's text, cut into blocks that are shaped only when they are needed. The blocks follow
 * each other downwards if the text wraps, and else to the right. */
#pragma once

#include "buffer.h"

#include <glib.h>

/* A few short paragraphs, a longer one, or a piece of a very long one. */
struct block {
	GList link, shaped_link;
	unsigned length;
	unsigned paragraphs;
	unsigned tail;		/* the bytes of the line break that ends it, which is not shaped */
	unsigned serial;	/* new at each shaping */
	double extent;		/* its height or width; a guess until it has been shaped */
	ek_text_layout *layout; /* NULL unless it was used lately */
};

struct place {
	struct block *block;
	size_t start;
	double position;
};

struct caret {
	size_t offset;
	bool trailing; /* where a line wraps, it stands at the end of the upper one */
};

struct document {
	struct text_buffer buffer;
	GQueue blocks;	     /* the last one has no tail, and can be empty */
	GQueue shaped;	     /* the longest unused first */
	struct place finger; /* the block last sought: searches are short, as they start here */
	unsigned last_serial;

	/* When a guess before `pin` is corrected, `origin` gives way, so nothing in sight moves. */
	double origin, extent, pin;

	bool wraps, masked;
	double width;
	ek_font font;
	char *preedit; /* NULL, or what shows at `preedit_offset` */
	size_t preedit_offset;
};

/* document.c */
void eki_document_init(struct document *document, bool wraps);
void eki_document_finish(struct document *document);
void eki_document_replace(struct document *document, ek_text_range range, const char *text);
/* NULL ends it, which has to happen before the text is changed. */
void eki_document_set_preedit(struct document *document, size_t offset, const char *text);
/* To follow a change of `masked`, `width` or `font`. */
void eki_document_restyle(struct document *document);
void eki_document_set_origin(struct document *document, double origin);

/* Each of these gives a block that is shaped. */
struct place eki_document_seek(struct document *document, struct caret caret);
struct place eki_document_seek_position(struct document *document, double position);
/* Moves on to the next block. False if there is none that starts before `limit`. */
bool eki_document_advance(struct document *document, struct place *place, double limit);

/* navigation.c */
/* The byte of the block's layout for an offset in the text, which is kept within the block. */
size_t eki_document_index(struct document *document, struct place place, size_t offset);
ek_point eki_document_corner(const struct document *document, struct place place);
/* `into_preedit` is the number of bytes of the preedit that lie before the caret. */
ek_rect eki_document_caret_rect(struct document *document, struct caret caret, size_t into_preedit);
struct caret eki_document_caret_at(struct document *document, ek_point point);
ek_text_range eki_document_range_at(struct document *document, struct caret caret,
				    ek_text_unit unit);
/* With its line break. */
ek_text_range eki_document_paragraph_at(const struct document *document, size_t offset);
bool eki_document_is_right_to_left(struct document *document, size_t offset);
/* The next boundary of a grapheme or a word, in the order of the text. */
size_t eki_document_skip(struct document *document, size_t offset, ek_text_unit unit, bool forward);
/* One grapheme to the left or right on the screen. */
size_t eki_document_step(struct document *document, size_t offset, ek_edges toward);

#define MASK_DOT "\u2022"
