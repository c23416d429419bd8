test('headers', find_program('headers.sh'), protocol: 'tap', suite: 'api', timeout: 120)

test('older_class',
  executable('older_class', 'older_class.c', link_with: fixture, include_directories: '../unit',
    dependencies: [ekiden_dep, cmocka]),
  protocol: 'tap', env: test_env, suite: 'api',
)
