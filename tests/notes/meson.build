notes_scratch = static_library('scratch', 'scratch.c', include_directories: '../unit',
  dependencies: [ekiden_dep, cmocka, glib])
notes_logic = static_library('notes', notes_sources, dependencies: [ekiden_dep, glib])

foreach name : ['files', 'editing']
  test('notes-' + name,
    executable(name, name + '.c', link_with: [fixture, notes_scratch, notes_logic],
      include_directories: [notes_includes, '../unit'], dependencies: [ekiden_dep, cmocka, glib]),
    protocol: 'tap', env: test_env, suite: 'notes', timeout: 120,
  )
endforeach

test('notes-weston',
  executable('weston', 'weston.c', link_with: expect, dependencies: [rig, cmocka]),
  depends: [rig_modules, demos['notes']],
  protocol: 'tap', env: test_env, suite: ['notes', 'weston'], timeout: 300,
)
