test('headers', find_program('headers.sh'), protocol: 'tap', suite: 'api', timeout: 120)

test('older_class',
  executable('older_class', 'older_class.c', link_with: fixture, include_directories: '../unit',
    dependencies: [ekiden_dep, cmocka]),
  protocol: 'tap', env: test_env, suite: 'api',
)

if add_languages('cpp', native: false, required: false)
  test('plus_plus',
    executable('plus_plus', 'plus_plus.cpp', dependencies: ekiden_dep,
      cpp_args: ['-Wno-unused-parameter', '-Wno-missing-field-initializers'],
      override_options: ['cpp_std=c++20']),
    protocol: 'tap', env: test_env, suite: 'api',
  )
endif
