wayland_server = dependency('wayland-server', version: '>= 1.21')
script_deps = [ekiden_dep, cmocka, glib, wayland_server, xkbcommon]

script_library = static_library('script',
  'compositor/drag.c',
  'compositor/input_method.c',
  'compositor/input_method_v1.c',
  'compositor/popup.c',
  'compositor/seat.c',
  'compositor/selection.c',
  'compositor/server.c',
  'compositor/shell.c',
  'editor.c',
  'recorder.c',
  'script.c',
  protocol_server_code,
  protocol_server_headers,
  dependencies: script_deps,
)

foreach name : ['connection', 'cursor', 'drag-source', 'drag-target', 'globals', 'input-method',
    'input-method-v1', 'keyboard', 'pointer', 'popup', 'repeat', 'scale', 'scroll', 'seats',
    'selection', 'shortage', 'shortcuts', 'time', 'toplevel', 'touch', 'window']
  counter = name == 'input-method' ? '../unit/speed/allocations.c' : []
  exe = executable('test-' + name, 'test-' + name + '.c', counter, protocol_server_headers,
    link_with: script_library, dependencies: script_deps)
  test(name, exe, protocol: 'tap', env: test_env, suite: 'protocol')
endforeach
