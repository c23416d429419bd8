emoji_env = test_env
emoji_env.set('FONTCONFIG_FILE', meson.current_source_dir() / 'fonts.conf')

test('emoji',
  executable('emoji', 'emoji.c', link_with: fixture, include_directories: '..',
    dependencies: [ekiden_dep, cmocka, glib]),
  protocol: 'tap', env: emoji_env, suite: 'unit', timeout: 120,
)
