/* What the reader of lines shares with the short commands. */
#pragma once

#include "app/replay/script.h"
#include "app/replay/words.h"

struct eki_parser {
	struct eki_script *script;
	struct eki_words words;
	unsigned line;
	bool has_header;
	bool in_turn;	 /* a record here would belong to a turn */
	double clock;	 /* the last turn's time, or the sum of a script's waits */
	uint32_t window; /* that short commands go to; 0 is the key window */
};

/* Takes over what the step points to. */
void eki_parser_add(struct eki_parser *parser, struct eki_step step);
void eki_parser_wait(struct eki_parser *parser, double seconds);
/* False, with nothing taken, if the line is no short command. */
bool eki_command_read(struct eki_parser *parser);
