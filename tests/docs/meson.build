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
