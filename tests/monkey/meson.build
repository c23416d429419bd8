monkey = executable('monkey',
  files(
    'cast.c',
    'chance.c',
    'checks.c',
    'inside.c',
    'main.c',
    'mischief.c',
    'moves.c',
    'plants.c',
    'recognizers.c',
    'round.c',
    'scene.c',
    'script.c',
    'spies.c',
    'spy_responder.c',
    'user.c',
    'widgets.c',
    '../../toolkit/app/replay/records.c',
    '../../toolkit/app/replay/words.c',
  ),
  gallery_sources,
  include_directories: include_directories('../../toolkit', '../../demos/src/gallery'),
  # Of the last two files it takes the writer. The reader needs what the library keeps to itself.
  c_args: '-ffunction-sections',
  link_args: '-Wl,--gc-sections',
  dependencies: [ekiden_dep, glib, pixman],
)

test('monkey', monkey, args: ['--rounds', '40'], env: test_env, suite: 'monkey', timeout: 120)
test('monkey-failures', find_program('failures.sh'), args: [monkey, get_option('b_sanitize')],
  protocol: 'tap', env: test_env, suite: 'monkey', timeout: 120)
