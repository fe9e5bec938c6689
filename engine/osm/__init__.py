"""From OpenStreetMap objects to the layers that the other algorithms read."""
