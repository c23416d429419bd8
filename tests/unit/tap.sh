#!/usr/bin/env bash
# TAP output for the shell tests, which source this file.

tap_count=0

# check DESCRIPTION COMMAND...: passes if the command succeeds, and else shows what it printed.
check() {
	local description=$1 output
	shift
	tap_count=$((tap_count + 1))
	if output=$("$@" 2>&1); then
		echo "ok $tap_count - $description"
	else
		echo "not ok $tap_count - $description"
		echo "# ${output//$'\n'/$'\n'# }"
	fi
}

# skip DESCRIPTION REASON
skip() {
	tap_count=$((tap_count + 1))
	echo "ok $tap_count - $1 # SKIP $2"
}

finish() {
	echo "1..$tap_count"
}
