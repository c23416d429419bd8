/* Drags under weston, within one program and between two. */
#include <signal.h>

#include "expect.h"
#include "tray.h"

enum device { MOUSE, FINGER };

/* The other program's window is this far to the right of the front one. */
enum { APART = 500 };

static const ek_point text_card = { 50, 40 }, files_card = { 50, 140 }, bare = { 150, 240 };
static const ek_point bin = { 300, 150 }, other_bin = { APART + 300, 150 };

static void move_to(enum device device, ek_point point)
{
	if (device == MOUSE)
		rig_point(point);
	else
		rig_touch_move(0, point);
}

static void let_go(enum device device)
{
	if (device == MOUSE)
		rig_button_up(BTN_LEFT);
	else
		rig_touch_up(0);
}

static void pick_up(struct process *tray, enum device device, ek_point card)
{
	if (device == MOUSE) {
		rig_point(card);
		rig_button_down(BTN_LEFT);
		rig_point((ek_point){ card.x + 10, card.y });
	} else {
		rig_touch_down(0, card);
	}
	expect_output(tray, "lift\n");
	rig_settle();
}

static void carry(struct process *tray, enum device device, ek_point card, ek_point to)
{
	pick_up(tray, device, card);
	move_to(device, bare);
	move_to(device, to);
}

static struct process *start_tray(void)
{
	rig_start(RIG_DESKTOP);

	struct process *tray = rig_launch(TRAY_PROGRAM, NULL);
	rig_make_room();
	return tray;
}

/* Returns the one in front. */
static struct process *start_two_trays(struct process **other)
{
	*other = start_tray();
	rig_command(&(struct command){ COMMAND_MOVE, .x = 50 + APART, .y = 50 });

	struct process *tray = rig_launch(TRAY_PROGRAM, NULL);
	rig_make_room();
	return tray;
}

static void drag_within(enum device device)
{
	struct process *tray = start_tray();

	carry(tray, device, text_card, bin);
	expect_output(tray, "over\n");
	let_go(device);
	expect_output(tray, "off\ntext 한글 card\nend move\n");

	carry(tray, device, text_card, bin);
	move_to(device, bare);
	let_go(device);
	expect_output(tray, "over\noff\nend none\n");
}

static void drag_between(enum device device)
{
	struct process *other = NULL, *tray = start_two_trays(&other);

	carry(tray, device, text_card, other_bin);
	let_go(device);
	expect_output(other, "over\noff\ntext 한글 card\n");
	expect_output(tray, "end copy\n");

	carry(tray, device, files_card, other_bin);
	let_go(device);
	expect_output(other, "over\noff\nfile /a b\nfile /100%\n#\n");
	expect_output(tray, "end move\n");

	carry(tray, device, files_card, (ek_point){ APART + bare.x, bare.y });
	let_go(device);
	expect_output(tray, "end none\n");
}

/* `grip` is where in the card the drag takes hold. */
static void check_icon(enum device device, ek_point grip)
{
	const ek_color tinted = 0xff2626ff; /* the card at 85% over the tray */
	const double left = bin.x - grip.x, top = bin.y - grip.y;
	const double right = left + TRAY_CARD_WIDTH, bottom = top + TRAY_CARD_HEIGHT;

	struct process *tray = start_tray();
	carry(tray, device, text_card, bin);
	expect_pixel((ek_point){ left, top + 30 }, tinted);
	expect_pixel((ek_point){ right - 15, bottom - 1 }, tinted);
	expect_pixel((ek_point){ left - 1, top + 30 }, TRAY_COLOR);
	expect_pixel((ek_point){ right - 15, bottom }, TRAY_COLOR);
	expect_pixel((ek_point){ left, top }, TRAY_COLOR);
	let_go(device);
	expect_pixel((ek_point){ left, top + 30 }, TRAY_COLOR);
}

static void a_mouse_drags_within_a_program(void **state)
{
	drag_within(MOUSE);
}

static void a_finger_drags_within_a_program(void **state)
{
	drag_within(FINGER);
}

static void a_mouse_drags_between_programs(void **state)
{
	drag_between(MOUSE);
}

static void a_finger_drags_between_programs(void **state)
{
	drag_between(FINGER);
}

static void the_icon_hangs_on_the_pointer(void **state)
{
	check_icon(MOUSE, (ek_point){ 40, 20 });
}

static void the_icon_hangs_on_the_finger(void **state)
{
	check_icon(FINGER, (ek_point){ 30, 20 });
}

static void a_finger_that_never_moved_ends_its_drag(void **state)
{
	struct process *tray = start_tray();

	pick_up(tray, FINGER, text_card);
	let_go(FINGER);
	rig_tap(bare);
	expect_output(tray, "end none\n");
}

static void the_target_is_left_when_the_source_dies(void **state)
{
	struct process *other = NULL, *tray = start_two_trays(&other);

	carry(tray, MOUSE, text_card, other_bin);
	process_kill(tray, SIGKILL);
	process_wait(tray);
	expect_output(other, "over\noff\n");
	let_go(MOUSE);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_mouse_drags_within_a_program),
		weston_test(a_finger_drags_within_a_program),
		weston_test(a_mouse_drags_between_programs),
		weston_test(a_finger_drags_between_programs),
		weston_test(the_icon_hangs_on_the_pointer),
		weston_test(the_icon_hangs_on_the_finger),
		weston_test(a_finger_that_never_moved_ends_its_drag),
		weston_test(the_target_is_left_when_the_source_dies),
	};
	return run_weston_tests(tests, argc, argv);
}
