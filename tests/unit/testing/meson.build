foreach topic : ['acting', 'parts', 'reaching', 'screenshots']
  programs += {'kit_' + topic: files(topic + '.c')}
endforeach

manual_example = custom_target(input: meson.project_source_root() / 'docs/testing.md',
  output: 'manual_example.c', capture: true,
  command: ['awk', '/^```/ { inside = /^```c$/; next } inside', '@INPUT@'])
test('kit_manual', executable('kit_manual', manual_example, dependencies: ekiden_dep),
  env: test_env, suite: 'unit', timeout: 120)
