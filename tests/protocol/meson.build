wayland_server = dependency('wayland-server', version: '>= 1.21')
script_deps = [ekiden_dep, cmocka, glib, wayland_server, xkbcommon]

script_library = static_library('script',
  'compositor/seat.c',
  'compositor/server.c',
  'compositor/shell.c',
  'recorder.c',
  'script.c',
  protocol_server_code,
  protocol_server_headers,
  dependencies: script_deps,
)

foreach name : ['connection', 'cursor', 'keyboard', 'pointer', 'repeat', 'scroll', 'seats',
    'shortcuts', 'time', 'touch', 'window']
  exe = executable('test-' + name, 'test-' + name + '.c', protocol_server_headers,
    link_with: script_library, dependencies: script_deps)
  test(name, exe, protocol: 'tap', env: test_env, suite: 'protocol')
endforeach
