"""Tools for developers: the demo, the package, the reference and translations."""
