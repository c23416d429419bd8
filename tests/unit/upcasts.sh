#!/usr/bin/env bash
# A handle passes as any of its base classes, and as nothing else.
# Usage: upcasts.sh [COMPILER...]
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
compiler=("${@:-cc}")
# shellcheck source=tests/unit/tap.sh
source "$here/tap.sh"

# compiles TYPE CALL FLAG...: whether the call compiles where `it` points to that type.
compiles() {
	printf '#include <ekiden/ekiden.h>\nvoid f(%s *it) { (void)%s; }\n' "$1" "$2" |
		"${compiler[@]}" -std=c11 -fsyntax-only -I "$here/../../toolkit/include" "${@:3}" -x c -
}

# With warnings off, since only an error stops every build.
is_refused() {
	! compiles "$1" "$2" -w
}

# Each call is tried with a handle that fits too, so that a typo cannot pass as a refusal.
while read -r fits misfit call; do
	check "$call takes $fits" compiles "$fits" "$call" -pedantic-errors -Wall -Wextra -Werror
	check "$call refuses $misfit" is_refused "$misfit" "$call"
done <<'END'
ek_button ek_timer ek_view_set_hidden(it, true)
ek_window ek_controller ek_view_set_frame(it, (ek_rect){ 0, 0, 1, 1 })
ek_stack ek_responder ek_view_superview(it)
ek_label ek_app ek_view_add_subview(NULL, it)
void ek_object ek_label_create(it, "Text")
ek_text_field ek_label ek_control_set_enabled(it, false)
ek_button ek_view ek_control_send(it, EK_CONTROL_PRIMARY_ACTION)
ek_controller ek_window ek_controller_view(it)
ek_app_delegate ek_watch ek_responder_next(it)
ek_timer int ek_destroy(it)
ek_app ek_text_layout ek_new(ek_object, it)
ek_view ek_touch ek_cast(ek_button, it)
END
check "ek_cast refuses a class that has no handle" is_refused ek_view \
	"0; typedef struct own own; EK_DECLARE_CLASS(own); (void)ek_cast(own, it)"
check "ek_is takes it" compiles ek_view "0; EK_DECLARE_CLASS(own); (void)ek_is(own, it)" -Werror
finish
