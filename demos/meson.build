demo_sources = {
  'chain': files('chain.c', 'chain_diagram.c'),
  'gestures': files('gestures.c', 'gestures_circle.c', 'gestures_views.c'),
  'hello': files('hello.c'),
}
subdir('src/gallery')
subdir('src/notes')

demos = {}
foreach name, demo_source : demo_sources
  demos += {name: executable(name, demo_source, dependencies: [ekiden_dep, glib])}
endforeach
