"""Tables as people save them: encodings, separators, headers and numbers."""
