demo_sources += {}
