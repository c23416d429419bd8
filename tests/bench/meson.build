scenes = executable('scenes', 'scenes.c', dependencies: ekiden_dep)

foreach name : ['dispatch', 'hit_test', 'many_views', 'scroll', 'text_keys']
  benchmark(name, executable(name, name + '.c', 'stopwatch.c', dependencies: [ekiden_dep, glib]),
    timeout: 120, verbose: true)
endforeach
