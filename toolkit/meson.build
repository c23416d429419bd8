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

libekiden = shared_library('ekiden', sources, protocol_sources,
  include_directories: public_include,
  c_args: ['-DEK_NO_UPCASTS', '-fno-semantic-interposition'],
  link_args: ['-Wl,--version-script=' + symbol_map, '-Wl,-Bsymbolic-functions'],
  link_depends: symbol_map,
  dependencies: [libm, threads, cairo, glib, gio, pangocairo, pixman, wayland_client, wayland_cursor,
    xkbcommon],
  soversion: 0,
  # The path of an event crosses many small files, with caches that are cold after each sleep.
  override_options: get_option('optimization') in ['2', '3'] ? ['b_lto=true'] : [],
)

ekiden_dep = declare_dependency(link_with: libekiden, include_directories: public_include,
  dependencies: [cairo, libm])
