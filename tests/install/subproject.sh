#!/usr/bin/env bash
# An app fetches the toolkit from git as a meson subproject, here with no D-Bus.
set -euo pipefail
# shellcheck source=tests/install/outside.sh
source "$(dirname "$0")/outside.sh"

mkdir -p app/subprojects
cp "$root/demos/hello.c" app
cat >app/subprojects/ekiden.wrap <<END
[wrap-git]
url = file://$outside/repository
revision = head

[provide]
dependency_names = ekiden
END
cat >app/meson.build <<'END'
project('hello', 'c')
executable('hello', 'hello.c', dependencies: dependency('ekiden'))
END

build() {
	meson setup app/build app --force-fallback-for=ekiden -Dekiden:dbus=false &&
		meson compile -C app/build
}

builds_the_library_alone() {
	diff <(meson introspect app/build --targets |
		jq -r '.[] | select(.type != "custom") | .name' | sort) <(printf 'ekiden\nhello\n')
}

has_no_bus() {
	local needs
	needs=$(nm --dynamic --undefined-only app/build/subprojects/ekiden/toolkit/libekiden.so) &&
		grep -q wl_display_connect <<<"$needs" && ! grep g_dbus <<<"$needs"
}

check "dependency('ekiden') fetches and builds it" build
check "no demo or test comes with it" builds_the_library_alone
check "the option dbus leaves D-Bus out" has_no_bus
check_hello "hello runs under weston" app/build/hello
finish
