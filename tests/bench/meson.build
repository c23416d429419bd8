scenes = executable('scenes', 'scenes.c', dependencies: ekiden_dep)

benchmark('text_keys', executable('text_keys', 'text_keys.c', dependencies: [ekiden_dep, glib]),
  timeout: 120)
