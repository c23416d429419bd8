script = static_library('script', 'script.c', dependencies: ekiden_dep)
on_weston = executable('on-weston', 'weston.c', link_with: script, dependencies: rig)

foreach name, demo : demos
  headless = executable('headless-' + name, 'headless.c',
    objects: demo.extract_all_objects(recursive: false),
    c_args: '-DTOUR_DEMO="@0@"'.format(name),
    link_args: '-Wl,--wrap=ek_app_create,--wrap=ek_app_create_with,--wrap=ek_app_run',
    link_with: script,
    dependencies: rig,
  )
  tour = [demo, headless, on_weston, rig_modules]
  alias_target('tour-' + name, tour)
  test(name, find_program('check'), args: [meson.project_build_root(), name], depends: tour,
    protocol: 'tap', env: test_env, suite: 'tour', timeout: 120)
endforeach
