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

if get_option('demos')
  executable('ekiden-gallery', objects: demos['gallery'].extract_all_objects(recursive: false),
    dependencies: [ekiden_dep, glib],
    install: true,
    install_rpath: get_option('prefix') == '/usr' ? '' : get_option('prefix') / get_option('libdir'),
  )
  install_data('src/gallery/org.example.Gallery.desktop',
    install_dir: get_option('datadir') / 'applications')
endif
