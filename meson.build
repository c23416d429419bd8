project('ekiden', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
add_project_arguments('-D_GNU_SOURCE', '-Wno-unused-parameter', '-Wmissing-prototypes',
  '-Wstrict-prototypes', '-Wshadow', '-Wformat=2', language: 'c')

libm = cc.find_library('m')
threads = dependency('threads')
cairo = dependency('cairo', include_type: 'system')
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = get_option('dbus') ? dependency('gio-2.0', include_type: 'system') : []
pangocairo = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
pixman = dependency('pixman-1', include_type: 'system')
wayland_client = dependency('wayland-client', version: '>= 1.21')
wayland_cursor = dependency('wayland-cursor')
xkbcommon = dependency('xkbcommon', version: '>= 1.5')

subdir('protocol')
subdir('toolkit')

# The tests drive the demos.
if not meson.is_subproject() and (get_option('demos') or get_option('tests'))
  subdir('demos')
  if get_option('tests')
    subdir('tests')
    subdir('docs/tutorial')
  endif
endif
