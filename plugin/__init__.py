"""Life cycle, the Processing provider and the check of the libraries."""
