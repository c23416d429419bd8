#!/usr/bin/env bash
# What the tests of installing share: a folder outside the checkout, with a git repository of the
# sources as they stand. Their one argument is the program that tries hello under weston.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
try_hello=$(realpath "$1")
# shellcheck source=tests/unit/tap.sh
source "$root/tests/unit/tap.sh"

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cd "$outside" || exit
# Meson points this at the library under test, which would stand in for the installed one.
unset LD_LIBRARY_PATH
# Or no object would be found again under another temporary name.
export CCACHE_NOHASHDIR=1

mkdir repository
tar -C "$root" --exclude='./build*' --exclude=./.git --exclude=./.cache -c . |
	tar -C repository --no-same-owner -x
git -C repository init --quiet
git -C repository add --all
git -C repository -c user.name=Ekiden -c user.email=tests@example.org -c commit.gpgsign=false \
	commit --quiet --no-verify --message Snapshot

# check_hello DESCRIPTION PROGRAM
check_hello() {
	local reason
	if reason=$("$try_hello" --why-not); then
		skip "$1" "$reason"
	else
		check "$1" "$try_hello" "$outside/$2"
	fi
}
