#!/usr/bin/env bash
# The release tarball installs, serves through pkg-config, and keeps the binary interface.
set -euo pipefail
# shellcheck source=tests/install/outside.sh
source "$(dirname "$0")/outside.sh"

prefix=$outside/prefix
library=$prefix/lib/libekiden.so.1
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}

make_tarball() {
	meson setup repository/build repository -Dtests=false -Ddemos=false &&
		meson dist -C repository/build --no-tests --formats gztar &&
		mkdir source &&
		tar -C source --strip-components=1 -xf repository/build/meson-dist/*.tar.gz
}

install_tarball() {
	meson setup source/build source -Dtests=false -Dbuildtype=debug -Ddefault_library=both \
		--prefix="$prefix" --libdir=lib && meson install -C source/build
}

needs_no_test_dependency() {
	local names
	names=$(meson introspect source/build --dependencies | jq -r '.[].name') &&
		grep -q cairo <<<"$names" && ! grep -E 'cmocka|weston|wayland-server' <<<"$names"
}

has_soname() {
	readelf --dynamic "$library" | grep -F 'soname: [libekiden.so.1]'
}

exports_what_the_headers_declare() {
	diff <("$root/tests/api/facts.py" "$prefix/include" | awk '$1 == "symbol" { print $2 }' | sort) \
		<(nm --dynamic --defined-only "$library" | awk '$2 != "A" { print $3 }' |
			sed 's/@@EKIDEN_[0-9.]*$//; t; s/$/ has no version/' | sort)
}

has_gallery() {
	desktop-file-validate "$prefix/share/applications/org.example.Gallery.desktop" &&
		ldd "$prefix/bin/ekiden-gallery" | grep -F "$library"
}

gives_one_version() {
	local major minor patch
	IFS=. read -r major minor patch < <(pkg-config --modversion ekiden)
	cat >version.c <<-END
		#include <ekiden/version.h>
		int main(void) { return ek_version() != EK_MAKE_VERSION($major, $minor, $patch); }
	END
	link_shared version.c version && ./version
}

link_shared() {
	local flags
	read -ra flags < <(pkg-config --cflags --libs ekiden)
	cc -std=c11 -Wall -Werror "$1" -o "$2" "${flags[@]}" -Wl,-rpath,"$prefix/lib"
}

link_static() {
	local flags
	read -ra flags < <(pkg-config --print-requires-private ekiden | cut -d' ' -f1 |
		xargs pkg-config --cflags --libs ekiden)
	cc -std=c11 source/demos/hello.c -o hello-static "${flags[@]/#-lekiden/-l:libekiden.a}" &&
		! ldd hello-static | grep ekiden
}

check "meson dist makes a tarball" make_tarball
check "it installs" install_tarball
check "that needs no test dependency" needs_no_test_dependency
check "the library has its soname" has_soname
check "it exports what the headers declare, each with a version" exports_what_the_headers_declare
if [[ $(uname -m) == x86_64 ]]; then
	check "it keeps the binary interface" "$root/tests/api/abi" check "$library" "$prefix/include"
else
	skip "it keeps the binary interface" "the baseline is for x86_64"
fi
check "the gallery is there, with a desktop file" has_gallery
check "pkg-config, the headers and the library give one version" gives_one_version
check "hello links to the archive" link_static
check "hello builds through pkg-config" link_shared source/demos/hello.c hello
rm -rf source repository
check_hello "hello from the archive runs under weston" hello-static
check_hello "hello runs under weston" hello
finish
