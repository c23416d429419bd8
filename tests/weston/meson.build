# module/libweston.c declares their private functions, so no other is safe to load it.
known_westons = import('fs').read('module/known-versions').split()

weston = find_program('weston', required: get_option('weston'))
rig_unavailable = ''
if get_option('weston').disabled()
  rig_unavailable = 'the build option weston is disabled'
elif not weston.found()
  rig_unavailable = 'weston is not installed'
else
  weston_major = weston.version().split('.')[0]
  libweston = dependency('libweston-' + weston_major, required: false, include_type: 'system')
  if weston_major not in known_westons
    rig_unavailable = 'the test module knows libweston @0@, and this is weston @1@'.format(
      ' and '.join(known_westons), weston.version())
  elif not libweston.found()
    rig_unavailable = 'the headers of libweston @0@ are not installed'.format(weston_major)
  endif
endif
assert(rig_unavailable == '' or not get_option('weston').enabled(), rig_unavailable)

wayland_server_headers = dependency('wayland-server').partial_dependency(compile_args: true)

rig_modules = []
if rig_unavailable == ''
  # No sanitizers: weston has none, and could not load their runtime this late.
  rig_modules += shared_module('module', 'module/module.c', 'module/libweston.c',
    name_prefix: '',
    c_args: '-fno-sanitize=all',
    link_args: '-fno-sanitize=all',
    dependencies: [libweston, dependency('wayland-server'), pixman, xkbcommon],
  )
endif

rig_config = configuration_data()
rig_config.set_quoted('RIG_UNAVAILABLE', rig_unavailable)
rig_config.set_quoted('RIG_MODULE', meson.current_build_dir() / 'module.so')
configure_file(output: 'rig_config.h', configuration: rig_config)

session_config = configuration_data()
session_config.set_quoted('SESSION_BUILD_DIR', meson.project_build_root())
session_config.set_quoted('SESSION_LEAKS', meson.project_source_root() / 'tests/leaks.supp')
configure_file(output: 'session_config.h', configuration: session_config)

session = declare_dependency(
  link_with: static_library('session', '../session/process.c', '../session/session.c',
    '../session/wait.c', dependencies: [ekiden_dep, glib]),
  include_directories: '..',
  dependencies: [ekiden_dep, glib],
)
session_check = static_library('check', '../session/check.c', dependencies: [session, cmocka])
editors = executable('editors', '../session/editors.c', dependencies: ekiden_dep)
desk = executable('desk', '../session/desk.c', '../session/usage.c',
  dependencies: [ekiden_dep, glib])
slate = executable('slate', '../session/slate.c', dependencies: [ekiden_dep, glib])

rig_needs = [session, wayland_server_headers]
rig = declare_dependency(
  link_with: static_library('rig', 'rig/input.c', 'rig/rig.c', 'rig/us_keys.c',
    dependencies: rig_needs),
  include_directories: '.',
  dependencies: rig_needs,
)

pad = executable('pad', 'pad.c', dependencies: ekiden_dep)
sleeper = executable('sleeper', 'sleeper.c', dependencies: [ekiden_dep, glib])
scroller = executable('scroller', 'scroller.c', dependencies: ekiden_dep)
expect = static_library('expect', 'expect.c', 'framed.c', 'menus.c', link_with: session_check,
  dependencies: [rig, cmocka])

foreach name : ['busy', 'chain', 'clipboard', 'cost', 'desktop', 'edit_menu', 'form', 'frame',
  'gestures', 'keyboard', 'menu', 'menu_grab', 'menu_quit', 'scroll', 'seat', 'trace',
  'window']
  test(name,
    executable('test_' + name, 'test_@0@.c'.format(name), link_with: expect,
      dependencies: [rig, cmocka]),
    depends: [rig_modules, demos['chain'], demos['gestures'], demos['hello'], scenes, pad,
      scroller, sleeper, desk, editors, slate],
    protocol: 'tap', env: test_env, suite: 'weston', timeout: 300,
  )
endforeach
