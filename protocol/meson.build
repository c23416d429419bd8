wayland_protocols = dependency('wayland-protocols', version: '>= 1.31')
protocol_dir = wayland_protocols.get_variable('pkgdatadir')
wayland_scanner = find_program(
  dependency('wayland-scanner', native: true).get_variable('wayland_scanner'), native: true)

protocols = [
  'stable/viewporter/viewporter.xml',
  'stable/xdg-shell/xdg-shell.xml',
  'staging/fractional-scale/fractional-scale-v1.xml',
  'staging/xdg-activation/xdg-activation-v1.xml',
  'unstable/pointer-gestures/pointer-gestures-unstable-v1.xml',
  'unstable/primary-selection/primary-selection-unstable-v1.xml',
  'unstable/text-input/text-input-unstable-v1.xml',
  'unstable/text-input/text-input-unstable-v3.xml',
  'unstable/xdg-decoration/xdg-decoration-unstable-v1.xml',
]

protocol_sources = []
protocol_server_code = []
protocol_server_headers = []

foreach protocol : protocols
  xml = protocol_dir / protocol
  code = custom_target(input: xml, output: '@BASENAME@.c',
    command: [wayland_scanner, 'private-code', '@INPUT@', '@OUTPUT@'])
  client_header = custom_target(input: xml, output: '@BASENAME@-client.h',
    command: [wayland_scanner, 'client-header', '@INPUT@', '@OUTPUT@'])
  server_header = custom_target(input: xml, output: '@BASENAME@-server.h',
    command: [wayland_scanner, 'server-header', '@INPUT@', '@OUTPUT@'])
  protocol_sources += [code, client_header]
  protocol_server_code += code
  protocol_server_headers += server_header
endforeach
