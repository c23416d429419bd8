cmocka = dependency('cmocka', required: false, disabler: true)
test_env = environment({'CMOCKA_MESSAGE_OUTPUT': 'TAP'})
test_env.set('LSAN_OPTIONS',
  'print_suppressions=0:suppressions="@0@/leaks.supp"'.format(meson.current_source_dir()))

subdir('unit')
subdir('protocol')
subdir('bench')
subdir('weston')
subdir('sway')
subdir('desktop')
subdir('drag')
subdir('notes')
subdir('tour')
