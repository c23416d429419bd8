kiosk = executable('kiosk', 'kiosk.c', '../session/usage.c', include_directories: '..',
  dependencies: [ekiden_dep, glib])

soak = executable('soak', 'soak.c', 'host.c', 'round.c', protocol_server_headers,
  link_with: [script_library, session_check], include_directories: '../protocol',
  c_args: '-DKIOSK_PATH="@0@"'.format(kiosk.full_path()), dependencies: script_deps + session)
test('soak', soak, depends: kiosk, protocol: 'tap', env: test_env, suite: 'soak', timeout: 300)
