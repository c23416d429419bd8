shake_detector_source = files('shake_detector.c')

sources += shake_detector_source + files(
  'iio.c',
  'remote.c',
  'sampler.c',
  'sensor.c',
  'shake.c',
)

no_bus_source = files('no_bus.c')
sources += get_option('dbus') ? files('bus.c', 'mpris.c', 'portal.c') : no_bus_source
