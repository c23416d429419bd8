fixture = static_library('fixture',
  files(
    'fixture/checks.c',
    'fixture/control_events.c',
    'fixture/fixture.c',
    'fixture/input.c',
    'fixture/journal.c',
    'fixture/messages.c',
    'fixture/picture.c',
    'fixture/spy.c',
    'fixture/spy_classes.c',
    'fixture/spy_methods.c',
  ),
  dependencies: [ekiden_dep, cmocka, glib],
)

topics = [
  'actions',
  'cairo_limits',
  'chain',
  'classes',
  'controllers',
  'destruction',
  'first_responder',
  'geometry',
  'hit_test',
  'label',
  'loop',
  'ownership',
  'painting',
  'pango_limits',
  'pointer',
  'presses',
  'repaint',
  'tap_count',
  'timers',
  'touches',
  'views',
]

# Each test program's name and sources. The folders below add theirs.
programs = {}
foreach topic : topics
  programs += {topic: files(topic + '.c')}
endforeach
subdir('containers')
subdir('controls')
subdir('drag')
subdir('gestures')
subdir('inspector')
subdir('keyboard')
subdir('layout')
subdir('list')
subdir('meddling')
subdir('menus')
subdir('replay')
subdir('scrolling')
subdir('speed')
subdir('testing')
subdir('text')
subdir('theme')
subdir('trace')
subdir('transfer')
subdir('windows')

foreach name, program_sources : programs
  exe = executable(name, program_sources, link_with: fixture,
    dependencies: [ekiden_dep, cmocka, glib, threads])
  test(name, exe, protocol: 'tap', env: test_env, suite: 'unit', timeout: 120)
endforeach

subdir('emoji')

test('includes', find_program('includes.sh'), protocol: 'tap', suite: 'unit', timeout: 120)
test('upcasts', find_program('upcasts.sh'), args: cc.cmd_array(), protocol: 'tap', env: test_env,
  suite: 'unit', timeout: 120)
