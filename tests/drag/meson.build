tray = executable('tray', 'tray.c', dependencies: ekiden_dep)

test('drag',
  executable('test_drag', 'test_drag.c', link_with: expect, dependencies: [rig, cmocka]),
  depends: [rig_modules, tray],
  protocol: 'tap', env: test_env, suite: 'weston', timeout: 300,
)
