#include "script.h"

#include <stdio.h>
#include <string.h>

static const struct step chain[] = {
	{ "tap the label", .point = { 100, 140 } },
	{ "tap the panel", .point = { 200, 370 } },
	{ "tap the root view", .point = { 200, 540 } },
	{ "tap the field", .point = { 300, 190 } },
	{ "type \"hi\"", .text = "hi" },
	{ "tap the button", .point = { 112, 250 } },
	{ 0 },
};

static const struct step gallery[] = {
	{ "open the lists", .point = { 120, 116 } },
	{ "open the pictures", .point = { 120, 160 } },
	{ "open the containers", .point = { 120, 248 } },
	{ "choose the dark scheme", .point = { 190, 562 } },
	{ "open the controls", .point = { 120, 28 } },
	{ "choose the light scheme", .point = { 120, 562 } },
	{ 0 },
};

static const struct step gestures[] = {
	{ "tap the card", .point = { 400, 300 }, .answers_late = true },
	{ "tap it twice", .point = { 400, 300 }, .twice = true },
	{ "drag it", .fingers = 1, .from = { { 400, 300 } }, .to = { { 490, 290 } } },
	{ "spread two fingers", .fingers = 2, .from = { { 390, 290 }, { 590, 290 } },
	  .to = { { 380, 290 }, { 600, 290 } } },
	{ "turn them", .fingers = 2, .from = { { 388, 290 }, { 592, 290 } },
	  .to = { { 390, 310 }, { 590, 270 } } },
	{ 0 },
};

static const struct step hello[] = {
	{ "tap the button", .point = { 160, 64 } },
	{ 0 },
};

static const struct step notes[] = {
	{ "tap the page", .point = { 400, 300 } },
	{ "type a note", .text = "Relay checklist\n\n- the sash\n- water\n- a map of the course" },
	{ "close it, and discard the note", .point = { 400, 348 }, .answers_close = true },
	{ 0 },
};

static const struct {
	const char *demo;
	const struct step *steps;
} scripts[] = {
	{ "chain", chain }, { "gallery", gallery }, { "gestures", gestures },
	{ "hello", hello }, { "notes", notes },
};

const struct step *script_for(const char *demo)
{
	for (size_t i = 0; i < sizeof scripts / sizeof scripts[0]; i++)
		if (strcmp(scripts[i].demo, demo) == 0)
			return scripts[i].steps;
	static const struct step none = { 0 };
	return &none;
}

void step_announce(const struct step *step)
{
	printf("> %s\n", step->caption);
	fflush(stdout);
}
