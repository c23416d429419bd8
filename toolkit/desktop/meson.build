shake_detector_source = files('shake_detector.c')

sources += shake_detector_source + files(
  'bus.c',
  'iio.c',
  'mpris.c',
  'portal.c',
  'remote.c',
  'sampler.c',
  'sensor.c',
  'shake.c',
)
