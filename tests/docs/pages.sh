#!/usr/bin/env bash
# The pages name only what exists, and samples.py refuses what is wrong.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/unit/tap.sh
source "$here/../unit/tap.sh"
cd "$here/../.."
pages=(*.md docs/*.md)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# names_exist PAGE...: a name that ends in _ is a prefix.
names_exist() {
	local pattern='\b(ek|EK)_\w*[[:alnum:]]\b'
	! grep -Hno -E "$pattern" "$@" | grep -vwFf <(grep -rhoE "$pattern" toolkit/include | sort -u)
}

# links_lead_somewhere PAGE...
links_lead_somewhere() {
	local page link file status=0
	while IFS=: read -r page link; do
		file=$(dirname "$page")/${link%%#*}
		[[ $link != '#'* ]] || file=$page
		if [[ ! -e $file ]] || { [[ $link == *'#'* ]] && ! has_heading "$file" "${link#*#}"; }; then
			echo "$page: $link leads nowhere"
			status=1
		fi
	done < <(grep -HoP '\]\(\K[^):]+(?=\))' "$@")
	return $status
}

has_heading() {
	grep -qxF -- "$2" < <(sed -n '/^#/{s/^#* //; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/p}' "$1")
}

# refuses CHECKER COMPLAINT LINE...
refuses() {
	local output
	printf '%s\n' "${@:3}" >"$scratch/page.md"
	! output=$("$1" "$scratch/page.md") && grep -- "$2" <<<"$output"
}

samples=$here/samples.py
fence='```'

check "each name in the pages is in a header" names_exist "${pages[@]}"
check "each link leads somewhere" links_lead_somewhere "${pages[@]}"
check "an unknown name is refused" refuses names_exist ek_view_set 'Call ek_view_set.'
check "a link to no heading is refused" refuses links_lead_somewhere '#b' '# A' '[a](#a) [b](#b)'
check "a wrong argument is refused at its line" refuses "$samples" page.md:3: \
	"${fence}c" 'ek_view_set_alpha(view, 1);' 'ek_view_set_alpha(app, 1);' "$fence"
check "a warning is refused" refuses "$samples" sign-compare \
	"${fence}c" 'static bool less(int a, size_t b)' '{' '	return a < b;' '}' "$fence"
check "a program that does not link is refused" refuses "$samples" 'undefined.*absent' \
	"${fence}c" 'int absent(void);' 'int main(void) { return absent(); }' "$fence"
check "C under another fence is refused" refuses "$samples" 'looks like C' \
	"$fence" 'ek_destroy(view);' "$fence"
check "an excerpt that its file lacks is refused" refuses "$samples" '^# return 7;' \
	'<!-- from demos/hello.c -->' "${fence}c" 'int main(void)' '' 'return 7;' "$fence"
finish
