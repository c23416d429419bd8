programs += {'inspecting': files('inspector.c')}
