#!/usr/bin/env bash
# Each of the monkey's checks can fail, and the script that it then prints replays that failure.
# Usage: failures.sh MONKEY SANITIZERS
set -euo pipefail

monkey=$1 sanitizers=$2
# shellcheck source=tests/unit/tap.sh
source "$(dirname "$0")/../unit/tap.sh"

folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
ulimit -c 0
# Naming the frames of a report takes longer than all the rest.
export ASAN_OPTIONS=symbolize=0 UBSAN_OPTIONS=halt_on_error=1:symbolize=0

play() {
	"$monkey" --script "$folder/saved" --events 400 "$@"
}

replay() {
	EKIDEN_REPLAY=$1 "$monkey" "${@:2}"
}

# The monkey's own lines have the number of calls so far and a hash of them.
says_the_same() {
	diff <(grep '^monkey: .*trail' "$folder/played") <(grep '^monkey: .*trail' "$folder/replayed")
}

replays_alike() {
	local ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0
	play --seed "$1" --events 1500 --save >"$folder/played" &&
		replay "$folder/saved" --seed "$1" >"$folder/replayed" &&
		grep trail "$folder/played" && says_the_same
}

# fails_and_replays PLANT CAUSE
fails_and_replays() {
	! play --seed 2 --plant "$1" >"$folder/printed" 2>"$folder/played" &&
		grep -- "$2" "$folder/played" &&
		grep "seed 2 failed" "$folder/printed" &&
		sed -n '/^ekiden-recording/,$p' "$folder/printed" >"$folder/script" &&
		! replay "$folder/script" --seed 2 --plant "$1" 2>"$folder/replayed" &&
		grep -- "$2" "$folder/replayed" && says_the_same
}

reports_a_hang() {
	! play --seed 2 --plant hang &>"$folder/played" &&
		grep "the round hangs" "$folder/played" && grep "seed 2 failed" "$folder/played"
}

check "a round over random trees replays call for call" replays_alike 1
check "a round over the gallery replays call for call" replays_alike 5
check "a hang fails" reports_a_hang
while read -r needs plant cause; do
	[[ $needs == - || $sanitizers == *$needs* ]] || continue
	check "$plant fails and replays" fails_and_replays "$plant" "$cause"
done <<'END'
- lost-began got more of a touch that had not begun
- lost-end never got the end of a hover
- dead-call is destroyed, and got layout
- dead-first the first responder of .* is destroyed
- stray-first is the first responder of .*, and does not show in it
- held-finger the app still holds a touch
- ticking the app does not fall asleep
address freed-memory AddressSanitizer: heap-use-after-free
address leak LeakSanitizer: detected memory leaks
undefined overflow signed integer overflow
END
finish
