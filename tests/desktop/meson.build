sensor_tests = {
  'sensors': files('sensors.c', 'sysfs.c'),
  'shakes': files('shakes.c', 'sysfs.c'),
  'shake_traces': files('shake_traces.c') + shake_detector_source,
}
foreach name, test_sources : sensor_tests
  exe = executable(name, test_sources, link_with: fixture,
    include_directories: ['../unit', '../../toolkit'], dependencies: [ekiden_dep, cmocka, glib])
  test(name, exe, protocol: 'tap', env: test_env, suite: 'desktop', timeout: 120)
endforeach

if not get_option('dbus')
  subdir_done()
endif

player = executable('player', 'player.c', dependencies: ekiden_dep)
test('mpris', executable('mpris', 'mpris.c', link_with: expect, dependencies: [rig, cmocka, gio]),
  depends: [rig_modules, demos['chain'], player],
  protocol: 'tap', env: test_env, suite: 'desktop', timeout: 300,
)

portal = executable('portal', 'portal.c', protocol_server_headers, link_with: script_library,
  include_directories: '../protocol', dependencies: script_deps + gio)
test('portal', portal, protocol: 'tap', env: test_env, suite: 'desktop', timeout: 120)
