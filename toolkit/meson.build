sources = []
subdir('base')
subdir('core')
subdir('paint')
subdir('gestures')
subdir('widgets')
subdir('wayland')
subdir('headless')
subdir('desktop')
subdir('app')

public_include = include_directories('include')
symbol_map = meson.current_source_dir() / 'ekiden.map'

# The path of an event crosses many small files, with caches that are cold after each sleep. An
# archive gets no LTO, which would tie it to one compiler.
uses_lto = get_option('optimization') in ['2', '3'] and get_option('default_library') == 'shared'

libekiden = library('ekiden', sources, protocol_sources,
  include_directories: public_include,
  c_args: ['-DEK_NO_UPCASTS', '-fno-semantic-interposition'],
  link_args: ['-Wl,--version-script=' + symbol_map, '-Wl,-Bsymbolic-functions'],
  link_depends: symbol_map,
  dependencies: [libm, threads, cairo, glib, gio, pangocairo, pixman, wayland_client, wayland_cursor,
    xkbcommon],
  version: meson.project_version(),
  override_options: uses_lto ? ['b_lto=true'] : [],
  install: true,
)
install_subdir('include/ekiden', install_dir: get_option('includedir'))

# Apps draw their own paths with cairo.
import('pkgconfig').generate(libekiden,
  description: 'A toolkit for Wayland apps with the event model of UIKit',
  requires: 'cairo',
  libraries: libm,
)
ekiden_dep = declare_dependency(link_with: libekiden, include_directories: public_include,
  dependencies: [cairo, libm])
meson.override_dependency('ekiden', ekiden_dep)
