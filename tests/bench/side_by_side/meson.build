# A project of its own, so that Ekiden's build never looks for C++, GTK or Qt.
project('side-by-side', 'c',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=2', 'optimization=2',
    'debug=false'],
)
add_project_arguments('-D_GNU_SOURCE', '-Wno-unused-parameter', '-Wmissing-prototypes',
  '-Wstrict-prototypes', '-Wshadow', '-Wformat=2', language: 'c')

weston_major = find_program('weston').version().split('.')[0]
module = '../../weston/module'
assert(weston_major in import('fs').read(module / 'known-versions').split(),
  'the test module does not know weston ' + weston_major)
shared_module('stopwatch', 'stopwatch.c', module / 'libweston.c',
  name_prefix: '',
  include_directories: module,
  dependencies: [
    dependency('libweston-' + weston_major, include_type: 'system'),
    dependency('pixman-1', include_type: 'system'),
    dependency('wayland-server'),
    dependency('xkbcommon'),
  ],
)

scanner = find_program('wayland-scanner')
protocols = dependency('wayland-protocols').get_variable('pkgdatadir')
floor = ['peers/floor.c']
foreach kind, file : {'client-header': 'xdg-shell.h', 'private-code': 'xdg-shell.c'}
  floor += custom_target(input: protocols / 'stable/xdg-shell/xdg-shell.xml', output: file,
    command: [scanner, kind, '@INPUT@', '@OUTPUT@'])
endforeach
wayland_client = dependency('wayland-client')
executable('floor+pango', floor, c_args: '-DWITH_PANGO',
  dependencies: [wayland_client, dependency('pangocairo', include_type: 'system')])
executable('floor', floor, dependencies: wayland_client)

if get_option('toolkits')
  executable('gtk3', 'peers/gtk.c', dependencies: dependency('gtk+-3.0', include_type: 'system'))
  gtk4 = dependency('gtk4', include_type: 'system')
  executable('gtk4', 'peers/gtk.c', dependencies: gtk4)
  executable('gtk4-hit', 'peers/gtk_hit.c', dependencies: gtk4)

  add_languages('cpp', native: false)
  qt6 = dependency('Qt6Widgets', include_type: 'system')
  executable('qt6', 'peers/qt.cpp', cpp_args: '-fPIC', dependencies: qt6)
  executable('qt6-hit', 'peers/qt_hit.cpp', cpp_args: '-fPIC', dependencies: qt6)
endif
