"""The road graph, travel times on it, and the areas that follow from them."""
