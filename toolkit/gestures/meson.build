sources += files(
  'edge_pan.c',
  'hover.c',
  'long_press.c',
  'pan.c',
  'pinch.c',
  'replay.c',
  'rotation.c',
  'speedometer.c',
  'stock.c',
  'swipe.c',
  'tap.c',
  'two_fingers.c',
)
