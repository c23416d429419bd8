wayland_sources = []
