/* What docs/text.md promises of an editor, done on a plain string. */
#pragma once

#include "fuzz.h"

struct model {
	bool is_field, is_secret, read_only;
	GString *text;
	ek_text_range selection;
	char *preedit;	 /* NULL if there is none */
	GPtrArray *past; /* the text before each edit; an undo may take back several */
	GPtrArray *undone;
};

extern struct model model;

void model_start(bool is_field);
void model_finish(void);

bool model_is_boundary(size_t offset);
/* As the editor would hold it. The caller frees it. */
char *model_clean(const char *text);

/* The user's edits. */
void model_edit(ek_text_range range, const char *text);
void model_insert(const char *text);
void model_keep_preedit(void);
void model_compose(size_t before, size_t after, const char *commit, const char *preedit);
/* Aborts unless `text` is one that the editor had before. */
void model_undo_to(const char *text);
void model_redo(void);

/* The program's. */
void model_set_text(const char *text);
void model_replace(ek_text_range range, const char *text);
void model_drop_preedit(void);
void model_forget_history(void);
