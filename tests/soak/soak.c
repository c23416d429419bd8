/* Long use leaves the app's heap, fds, mappings and protocol objects flat.
 *
 *	soak [ROUNDS]    3000 rounds are over a million events
 */
#include "host.h"
#include "kiosk.h"
#include "round.h"

#include <stdio.h>

/* The app is measured after each of these spans of rounds, and the first warms its caches. */
enum { SPANS = 8 };
/* Pools and queues keep the size of their busiest moment, however long the run. */
enum { HEAP_SLACK = 64 * 1024 };

enum resource { HEAP, DESCRIPTORS, MAPPINGS, OBJECTS, RESOURCES };

static const struct {
	const char *name;
	long least_leak; /* in a round */
	long slack;	 /* in a run: a window has a second buffer only at times */
} resources[] = {
	[HEAP] = { "heap", KIOSK_LEAK, HEAP_SLACK },
	[DESCRIPTORS] = { "fds", 1, 0 },
	[MAPPINGS] = { "mappings", 1, 1 },
	[OBJECTS] = { "objects", 1, 2 },
};

static int rounds = 48;

static void measure(long held[RESOURCES])
{
	exchange();
	EXCHANGE_UNTIL(host_is_still());
	key_tap(host.seat, KEY_F1);
	EXCHANGE_UNTIL(strchr(process_output(host.kiosk), '\n'));

	g_auto(GStrv) numbers = g_strsplit(process_output(host.kiosk), " ", OBJECTS);
	for (int i = 0; i < OBJECTS; i++)
		held[i] = g_ascii_strtoll(numbers[i], NULL, 10);
	held[OBJECTS] = host_count_objects();
	process_skip_output(host.kiosk);
}

/* A small leak shows as growth in most spans, and an array that doubles as growth in all. */
static bool has_grown(long held[SPANS][RESOURCES], enum resource resource, int span_rounds)
{
	int growing = 0;

	for (int span = 1; span < SPANS; span++) {
		growing += held[span][resource] - held[span - 1][resource] >=
			   span_rounds * resources[resource].least_leak;
	}
	return growing > SPANS / 2 ||
	       held[SPANS - 1][resource] - held[0][resource] > resources[resource].slack;
}

static void expect_growth(const char *argument, int span_rounds, const char *wanted)
{
	long held[SPANS][RESOURCES];
	char grown[64] = "";

	host_start(argument);
	for (int span = 0; span < SPANS; span++) {
		keyboard_layout(host.seat, "us", NULL, NULL);
		keyboard_enter(host.seat, host.main, 0);
		for (int i = 0; i < span_rounds; i++)
			play_round(span * span_rounds + i);
		measure(held[span]);
		printf("# %ld events, %ld windows, %ld menus, %ld transfers:", host.events,
		       host.windows, host.menus, host.transfers);
		for (enum resource each = 0; each < RESOURCES; each++)
			printf(" %s %ld", resources[each].name, held[span][each]);
		puts("");
	}
	host_finish();

	for (enum resource each = 0; each < RESOURCES; each++) {
		if (has_grown(held, each, span_rounds))
			snprintf(strchr(grown, 0), sizeof grown - strlen(grown), "%s ",
				 resources[each].name);
	}
	assert_string_equal(g_strchomp(grown), wanted);
}

static void long_use_leaves_nothing_behind(void **state)
{
	expect_growth(NULL, (rounds + SPANS - 1) / SPANS, "");
}

static void the_least_leak_in_each_round_is_noticed(void **state)
{
	expect_growth(KIOSK_LEAKY, 2, "heap fds mappings");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_teardown(long_use_leaves_nothing_behind, host_stop),
		cmocka_unit_test_teardown(the_least_leak_in_each_round_is_noticed, host_stop),
	};
	gint64 number = rounds;

	if (argc > 2 || (argc == 2 && !g_ascii_string_to_signed(argv[1], 10, 2 * SPANS, 1000000,
								&number, NULL))) {
		fprintf(stderr, "usage: soak [ROUNDS], from %d to a million\n", 2 * SPANS);
		return 2;
	}
	rounds = (int)number;
	setvbuf(stdout, NULL, _IOLBF, 0);
	return cmocka_run_group_tests(tests, NULL, NULL);
}
