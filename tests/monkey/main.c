/* The monkey: random input to apps whose callbacks change anything.
 *
 * Rounds run in a child process. So however one ends, by a check, a sanitizer, a signal or a hang,
 * this one is left to print its seed and its script. */
#include "cast.h"
#include "checks.h"
#include "plants.h"
#include "round.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROUNDS_IN_A_CHILD = 100, SECONDS_FOR_A_ROUND = 60, EXIT_USAGE = 2 };

static int first_seed = 1, rounds = 1, events = 2000;
static char *plant, *script_path = "monkey.script";
static gboolean keeps_going, verbose, always_saves;

static struct shared {
	bool in_round;
	unsigned long events, calls;
	struct script script;
} * shared;

static void play(unsigned seed, struct script *script)
{
	alarm(SECONDS_FOR_A_ROUND);
	round_play(seed, script, events);
	if (rounds == 1)
		printf("monkey: %lu calls, trail %08x\n", cast_trail().calls, cast_trail().hash);
	(void)fflush(stdout);
}

static G_GNUC_NORETURN void be_child(unsigned seed, unsigned end)
{
	checks_start();
	for (; seed < end; seed++) {
		shared->script.seed = seed;
		shared->script.count = shared->script.events = 0;
		shared->in_round = true;
		play(seed, &shared->script);
		shared->in_round = false;
		shared->events += shared->script.events;
		shared->calls += cast_trail().calls;
	}
	exit(EXIT_SUCCESS);
}

static bool child_passes(unsigned seed, unsigned end)
{
	int status = 0;

	(void)fflush(NULL);
	const pid_t child = fork();
	if (child == 0)
		be_child(seed, end);
	if (child < 0 || waitpid(child, &status, 0) < 0) {
		perror("monkey: cannot run a round");
		exit(EXIT_FAILURE);
	}
	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
		(void)fputs("monkey: the round hangs\n", stderr);
	return status == 0;
}

static void save_script(void)
{
	FILE *file = fopen(script_path, "we");

	if (file)
		script_print(&shared->script, file);
	if (!file || fclose(file) != 0)
		perror(script_path);
}

static void report_failure(const char *program)
{
	const unsigned seed = shared->script.seed;

	if (!keeps_going)
		script_print(&shared->script, stdout);
	save_script();
	printf("# monkey: seed %u failed after %zu events. To replay its script:\n"
	       "#   EKIDEN_REPLAY=%s %s --seed %u%s%s\n",
	       seed, shared->script.events, script_path, program, seed, plant ? " --plant " : "",
	       plant ? plant : "");
}

/* A leak shows only when the child ends, so each of its rounds then runs alone. */
static unsigned count_failures(unsigned seed, unsigned end, unsigned stride, const char *program)
{
	unsigned failures = 0;

	while (seed < end && (keeps_going || !failures)) {
		const unsigned stop = MIN(end, seed + stride);

		if (child_passes(seed, stop)) {
			seed = stop;
		} else if (shared->in_round || stop == seed + 1) {
			report_failure(program);
			failures++;
			seed = shared->script.seed + 1;
		} else {
			const unsigned alone = count_failures(seed, stop, 1, program);

			failures += MAX(alone, 1);
			seed = stop;
		}
	}
	return failures;
}

static bool read_options(int argc, char *argv[])
{
	const GOptionEntry entries[] = {
		{ "seed", 0, 0, G_OPTION_ARG_INT, &first_seed, "Start at that seed", "N" },
		{ "rounds", 0, 0, G_OPTION_ARG_INT, &rounds, "Play so many seeds", "N" },
		{ "events", 0, 0, G_OPTION_ARG_INT, &events, "Send so many in each round", "N" },
		{ "script", 0, 0, G_OPTION_ARG_FILENAME, &script_path, "Save a script there",
		  "FILE" },
		{ "save", 0, 0, G_OPTION_ARG_NONE, &always_saves, "Save the last one anyway",
		  NULL },
		{ "keep-going", 0, 0, G_OPTION_ARG_NONE, &keeps_going, "List all that fail", NULL },
		{ "verbose", 0, 0, G_OPTION_ARG_NONE, &verbose, "Print each call and move", NULL },
		{ "plant", 0, 0, G_OPTION_ARG_STRING, &plant, "Make a fault on purpose", "NAME" },
		{ 0 },
	};
	g_autoptr(GOptionContext) context = g_option_context_new(NULL);
	g_autoptr(GError) error = NULL;

	g_option_context_add_main_entries(context, entries, NULL);
	if (!g_option_context_parse(context, &argc, &argv, &error))
		(void)fprintf(stderr, "monkey: %s\n", error->message);
	else if (argc > 1 || first_seed < 0 || rounds < 1 || events < 0 || events > MOST_STEPS / 2)
		(void)fprintf(stderr,
			      "monkey: it takes only options, and up to %d events a round\n",
			      MOST_STEPS / 2);
	else if (plant && !plant_choose(plant))
		(void)fprintf(stderr, "monkey: there is no plant \"%s\"\n", plant);
	else
		return true;
	return false;
}

int main(int argc, char *argv[])
{
	const char *program = argv[0];

	if (!read_options(argc, argv))
		return EXIT_USAGE;
	is_verbose = verbose;
	if (g_getenv("EKIDEN_REPLAY")) {
		checks_start();
		play(first_seed, NULL);
		return EXIT_SUCCESS;
	}

	shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1,
		      0);
	if (shared == MAP_FAILED) {
		perror("monkey: no memory for the script");
		return EXIT_FAILURE;
	}

	const unsigned last_seed = (unsigned)first_seed + rounds - 1;
	if (count_failures(first_seed, last_seed + 1, ROUNDS_IN_A_CHILD, program))
		return EXIT_FAILURE;
	if (always_saves)
		save_script();
	printf("seeds %d to %u passed: %lu events, %lu calls\n", first_seed, last_seed,
	       shared->events, shared->calls);
	return EXIT_SUCCESS;
}
