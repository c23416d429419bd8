#include "script.h"

#include "app/replay/records.h"
#include "app/replay/script.h"
#include "checks.h"

static void note(struct script *script, struct script_step step)
{
	if (script->count == MOST_STEPS)
		fail("the script is too long");
	script->steps[script->count++] = step;
}

void script_send(struct script *script, ek_input input)
{
	input.size = sizeof input;
	note(script, (struct script_step){ .input = input });
	script->events++;
	ek_app_post_input(ek_app_current(), &input);
	ek_headless_advance(ek_app_current(), 0);
}

void script_wait(struct script *script, int milliseconds)
{
	note(script, (struct script_step){ .milliseconds = milliseconds });
	ek_headless_advance(ek_app_current(), milliseconds / 1000.0);
}

void script_print(const struct script *script, FILE *file)
{
	g_autoptr(GString) text = g_string_new(NULL);

	g_string_printf(text, EKI_SCRIPT_MAGIC " %d\n# for seed %u of the monkey\n",
			EKI_SCRIPT_VERSION, script->seed);
	for (size_t i = 0; i < script->count; i++) {
		const struct script_step *step = &script->steps[i];

		if (step->milliseconds)
			g_string_append_printf(text, "wait %d.%03d", step->milliseconds / 1000,
					       step->milliseconds % 1000);
		else
			eki_record_write(text, &step->input, false);
		g_string_append_c(text, '\n');
	}
	(void)fputs(text->str, file);
}
