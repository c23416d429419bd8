test('replay',
  executable('test_replay', 'test_replay.c', link_with: expect, dependencies: [rig, cmocka]),
  depends: [rig_modules, demos['gestures']],
  protocol: 'tap', env: test_env, suite: 'weston', timeout: 300,
)

test('stored', find_program('stored.sh'), args: demos['gestures'],
  protocol: 'tap', env: test_env, suite: 'replay', timeout: 120,
)
