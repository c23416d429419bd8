protocol_sources = []
