# Each target's sources, and how many runs `meson test` gives it.
fuzz_targets = {
  'script': {'sources': files('script.c', 'stage.c'), 'runs': 1500},
  'seat': {
    'sources': [files('seat.c', 'seat_events.c', 'stage.c'), protocol_server_headers],
    'runs': 100,
    'link_with': script_library,
    'link_args': '-Wl,--wrap=g_get_monotonic_time',
  },
  'text': {'sources': files('text.c', 'text_model.c'), 'runs': 100},
  'uri-list': {'sources': files('uri_list.c'), 'runs': 5000},
}

# Only the build that ./run makes for itself can link them. Any other can compile them, for the lint.
is_fuzz_build = '-fsanitize=fuzzer-no-link' in get_option('c_args')
fuzz_deps = [libm, threads, cairo, glib, gio, pangocairo, pixman, wayland_client, wayland_cursor,
  wayland_server, xkbcommon]
fuzz_include = [public_include, include_directories('../../toolkit')]

foreach name, target : fuzz_targets
  if is_fuzz_build
    # The library's own objects, since the targets call what it does not export.
    executable('fuzz-' + name, 'fuzz.c', target['sources'],
      objects: libekiden.extract_all_objects(recursive: true),
      include_directories: fuzz_include, dependencies: fuzz_deps,
      link_with: target.get('link_with', []),
      link_args: ['-fsanitize=fuzzer', target.get('link_args', [])])
  else
    static_library('fuzz-' + name, 'fuzz.c', target['sources'],
      include_directories: fuzz_include, dependencies: fuzz_deps, build_by_default: false)
    # The first of them to run may have the library to build.
    test('fuzz-' + name, find_program('run'), args: [name, '--runs=@0@'.format(target['runs'])],
      suite: 'fuzz', timeout: 900, priority: 1)
  endif
endforeach
