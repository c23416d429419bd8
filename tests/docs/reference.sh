#!/usr/bin/env bash
# The reference has all that a compiler finds in the headers, and nothing private.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
# shellcheck source=tests/unit/tap.sh
source "$here/../unit/tap.sh"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
"$root/tools/reference" "$scratch/pages" >/dev/null 2>"$scratch/complaints"
cd "$scratch/pages"

anchors() {
	grep -oP ' id="\K[^"]+' -- *.html | tr : '#'
}

has_each_name() {
	local names
	names=$("$here/../api/facts.py" "$root/toolkit/include" |
		awk '$1 != "field" && $2 !~ /_DECLS$/ { print $2 }') &&
		[[ $names ]] && ! grep -vxFf <(anchors | cut -d'#' -f2) <<<"$names"
}

links_lead_somewhere() {
	! grep -ohP 'href="\K[^#"][^"]*' -- *.html | sort -u | grep -vxFf <(anchors && ls)
}

has_nothing_private() {
	! grep -oP '\b(ek|EK)_\w+_(\(|</a>)|\b(next|link)_\b|#define <[^>]*>ek_destroy<' -- *.html
}

has_no_complaint() {
	! grep . "$scratch/complaints"
}

# A comment reaches down to the next blank line.
finds_missing_comment() {
	cp -r "$root/toolkit/include" "$scratch/include"
	printf '\n/* Both. */\nint ek_a(void);\nint ek_b(void);\n\nint ek_c(void);\n' \
		>>"$scratch/include/ekiden/version.h"
	python3 -B "$root/tools/apidoc/pages.py" "$scratch/include" "$scratch/edited" 2>&1 >/dev/null |
		grep -vxFf "$scratch/complaints" | diff - <(echo "version.h: ek_c has no comment")
}

check "each function, type, constant and macro is there" has_each_name
check "each link leads somewhere" links_lead_somewhere
check "upcast macros and private names are left out" has_nothing_private
check "each declaration has a comment" has_no_complaint
check "a declaration with no comment is found" finds_missing_comment
finish
