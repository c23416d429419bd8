sway_rig = static_library('rig', 'rig.c', link_with: session_check,
  dependencies: [session, cmocka])

foreach name : ['editors', 'slate', 'windows']
  test('sway-' + name,
    executable('test_' + name, 'test_@0@.c'.format(name), link_with: sway_rig,
      dependencies: [session, cmocka]),
    depends: [desk, editors, slate],
    protocol: 'tap', env: test_env, suite: 'sway', timeout: 300,
  )
endforeach
