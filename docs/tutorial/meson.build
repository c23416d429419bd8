thermostat = static_library('thermostat', 'thermostat.c', 'dial.c', dependencies: ekiden_dep)
executable('thermostat', 'main.c', link_with: thermostat, dependencies: ekiden_dep)
test('tutorial', executable('test-thermostat', 'test.c', link_with: thermostat, dependencies: ekiden_dep),
  env: test_env, suite: 'docs')
