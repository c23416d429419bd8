#!/usr/bin/env bash
# Includes point one way.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
# shellcheck source=tests/unit/tap.sh
source "$here/tap.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The other folders whose private headers each folder may include. Stock widgets, recognizers and
# demos get none, which proves that an app can do all that they do.
declare -A may_see=(
	[include]=''
	[base]=''
	[core]='base'
	[paint]='base core'
	[gestures]=''
	[widgets]=''
	[wayland]='base core'
	[headless]='base core'
	[desktop]='base core'
	[app]='base core paint gestures widgets wayland headless desktop'
	[demos]=''
)

# objection FOLDER HEADER: says why that folder may not include the header, if it may not.
objection() {
	local folder=$1 header=$2 owner=${2%%/*}

	if [[ ! -v may_see[$folder] ]]; then
		echo "its folder has no place among the layers"
	elif [[ $header == *../* || $header == toolkit/* ]]; then
		echo "it goes around the include path"
	elif [[ $header == */* && -v may_see[$owner] ]]; then
		[[ " $folder ${may_see[$folder]} " == *" $owner "* ]] || echo "$folder may not see $owner"
	elif [[ $header =~ ^(wayland-|xkbcommon/)|-protocol\.h$ ]]; then
		[[ $folder == wayland ]] || echo "only the Wayland back end may see Wayland and xkb"
	elif [[ $folder == include && ! $header =~ ^(ekiden/.*|std[a-z]+\.h)$ ]]; then
		echo "a public header may need only the C standard"
	fi
}

# Prints each include of the tree that breaks a rule, and fails if there is one or none at all.
obeys_rules() (
	cd "$1"
	local file header folder reason seen=0 broken=0

	while IFS=: read -r file header; do
		folder=${file#toolkit/}
		reason=$(objection "${folder%%/*}" "$header")
		seen=$((seen + 1))
		if [[ $reason ]]; then
			echo "$file includes $header: $reason"
			broken=$((broken + 1))
		fi
	done < <(grep -rE --include='*.[ch]' '^\s*#\s*include' toolkit demos |
		sed -E 's/:\s*#\s*include\s*[<"]([^>"]*).*/:\1/')
	((seen > 0 && broken == 0))
)

# catches FILE INCLUDE: the rules object to a tree whose one file has that include.
catches() {
	local tree output
	tree=$(mktemp -d -p "$scratch")
	mkdir -p "$tree/toolkit" "$tree/demos" "$tree/$(dirname "$1")"
	echo "#include $2" >"$tree/$1"
	! output=$(obeys_rules "$tree") && [[ $output == "$1 includes "* ]]
}

check "the toolkit and the demos obey the include rules" obeys_rules "$root"

while read -r file include; do
	check "$include in $file would be caught" catches "$file" "$include"
done <<'END'
toolkit/base/a.c "core/backend.h"
toolkit/base/a.c "../core/backend.h"
toolkit/core/a.h "paint/painter.h"
toolkit/core/a.c <wayland-client.h>
toolkit/paint/a.c "widgets/label.h"
toolkit/gestures/a.c "core/view.h"
toolkit/widgets/a.c "base/clock.h"
toolkit/widgets/a.c <core/view.h>
toolkit/wayland/a.c "paint/painter.h"
toolkit/headless/a.c "wayland/wayland.h"
toolkit/desktop/a.c "app/app.h"
toolkit/app/a.c <xkbcommon/xkbcommon.h>
toolkit/app/a.c "xdg-shell-client-protocol.h"
toolkit/include/ekiden/a.h <glib.h>
toolkit/include/ekiden/a.h "base/clock.h"
toolkit/unheard-of/a.c <stdio.h>
demos/a.c "core/view.h"
END
finish
