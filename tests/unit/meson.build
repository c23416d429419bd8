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

foreach topic : [
  'actions',
  'button',
  'chain',
  'classes',
  'controllers',
  'controls',
  'destruction',
  'first_responder',
  'geometry',
  'hit_test',
  'label',
  'loop',
  'ownership',
  'painting',
  'pointer',
  'presses',
  'repaint',
  'stack',
  'tap_count',
  'text_field',
  'timers',
  'touches',
  'views',
]
  exe = executable(topic, topic + '.c', link_with: fixture,
    dependencies: [ekiden_dep, cmocka, glib, threads])
  test(topic, exe, protocol: 'tap', env: test_env, suite: 'unit', timeout: 120)
endforeach

foreach topic : ['includes', 'upcasts']
  test(topic, find_program(topic + '.sh'), args: cc.cmd_array(), protocol: 'tap', env: test_env,
    suite: 'unit', timeout: 120)
endforeach
