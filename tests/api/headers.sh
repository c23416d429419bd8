#!/usr/bin/env bash
# Each public header compiles alone, and together they keep all that the last release promised.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
include=$here/../../toolkit/include
# shellcheck source=tests/unit/tap.sh
source "$here/../unit/tap.sh"

# compile_each COMPILER FLAG...
# With no flags for GLib, so that a type of its would not compile. Twice, to try the guard.
compile_each() {
	local header
	for header in "$include"/ekiden/*.h; do
		printf '#include <ekiden/%s>\n' "${header##*/}" "${header##*/}" |
			"$@" -Wall -Wextra -pedantic-errors -Werror -fsyntax-only -I "$include" - || return
	done
}

umbrella_has_all() {
	diff <(sed -n 's|^#include <ekiden/\(.*\)>|\1|p' "$include/ekiden/ekiden.h" | sort) \
		<(find "$include/ekiden" -name '*.h' ! -name ekiden.h -printf '%f\n' | sort)
}

# keeps_facts INCLUDE_FOLDER
keeps_facts() {
	local facts
	facts=$("$here/facts.py" "$1") && ! grep -vxFf <(echo "$facts") "$here/baseline.facts"
}

# after_edit HEADER SED_SCRIPT kept|broken
after_edit() {
	local copy outcome=kept
	copy=$(mktemp -d)
	cp -r "$include/ekiden" "$copy"
	sed -i "$2" "$copy/ekiden/$1"
	if cmp "$copy/ekiden/$1" "$include/ekiden/$1" || ! "$here/facts.py" "$copy" >/dev/null; then
		outcome="a bad edit"
	elif ! keeps_facts "$copy"; then
		outcome=broken
	fi
	rm -r "$copy"
	[[ $outcome == "$3" ]]
}

check "each header compiles alone as C11" compile_each cc -std=c11 -x c
check "each header compiles alone as C++" compile_each clang -std=c++11 -x c++
check "ekiden.h includes them all" umbrella_has_all
check "the headers keep each constant, field, symbol and macro" keeps_facts "$include"
check "a table may grow at its end" \
	after_edit view.h 's/^} ek_view_methods;/void (*added)(void); &/' kept
check "it may not grow in the middle" after_edit view.h 's/^\tek_size (\*measure)/int added; &/' broken
check "a struct with no size may not grow" after_edit geometry.h 's/^} ek_point;/int z; &/' broken
check "a constant may not move" after_edit cursor.h 's/^\tEK_CURSOR_NONE,/EK_CURSOR_ADDED, &/' broken
finish
