try_hello = executable('try-hello', 'try_hello.c', link_with: expect, dependencies: [rig, cmocka])

# Each builds the library anew, so they start first.
foreach name : ['subproject', 'tarball']
  test(name, find_program(name + '.sh'), args: try_hello, depends: rig_modules,
    protocol: 'tap', env: test_env, suite: 'install', timeout: 600, priority: 1)
endforeach

# Only the subproject links this, and the linters see only what this build compiles.
static_library('no_bus', no_bus_source, include_directories: '../../toolkit',
  dependencies: ekiden_dep, build_by_default: false)
