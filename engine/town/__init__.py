"""A made-up town for trying the algorithms."""
