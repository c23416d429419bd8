# In every build, so that it is linted; `check` makes one of its own to run it.
executable('threads', 'threads.c', '../desktop/sysfs.c', protocol_server_headers,
  link_with: script_library, include_directories: ['..', '../protocol', '../unit'],
  dependencies: script_deps + [gio, threads])

test('threads', find_program('check'), protocol: 'tap', suite: 'threads', timeout: 600)
