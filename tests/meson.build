cmocka = dependency('cmocka')
test_env = environment({'CMOCKA_MESSAGE_OUTPUT': 'TAP'})

subdir('unit')
subdir('protocol')
subdir('bench')
subdir('weston')
subdir('tour')
