scenes = executable('scenes', 'scenes.c', dependencies: ekiden_dep)
