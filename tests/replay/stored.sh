#!/usr/bin/env bash
# Files that users have stored must play in every release, so these are never made again.
# Usage: stored.sh GESTURES_DEMO
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
demo=$1
# shellcheck source=tests/unit/tap.sh
source "$here/../unit/tap.sh"

plays() {
	local output
	output=$(env -u WAYLAND_DISPLAY EKIDEN_REPLAY="$1" "$demo") &&
		diff "${1%.*}.expected" - <<<"$output"
}

for file in "$here"/*.recording "$here"/*.script; do
	check "${file##*/} gives its output" plays "$file"
done
finish
