programs += {
  'windows_and_frames': files('../../session/usage.c', 'desktop.c', 'frame.c', 'sizes.c'),
}
