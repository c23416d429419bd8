# The samples build as an app does, through pkg-config.
sample_compiler = cc.cmd_array()
if get_option('b_sanitize') != 'none'
  sample_compiler += '-fsanitize=' + get_option('b_sanitize')
endif
docs_env = environment({'CC': ' '.join(sample_compiler)})
docs_env.prepend('PKG_CONFIG_PATH', meson.project_build_root() / 'meson-uninstalled')

foreach name : ['samples', 'pages', 'reference']
  test(name, find_program(name + '.sh'), depends: libekiden,
    protocol: 'tap', env: docs_env, suite: 'docs', timeout: 120)
endforeach

tutorial = meson.project_source_root() / 'docs/tutorial'
thermostat = static_library('thermostat', tutorial / 'thermostat.c', tutorial / 'dial.c',
  dependencies: ekiden_dep)
executable('tutorial', tutorial / 'main.c', link_with: thermostat, dependencies: ekiden_dep)
test('tutorial',
  executable('tutorial_test', tutorial / 'test.c', link_with: thermostat, dependencies: ekiden_dep),
  env: test_env, suite: 'docs')
