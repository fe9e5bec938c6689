"""Where sirens and loudspeakers should go."""
