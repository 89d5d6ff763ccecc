"""Questions asked of a solved problem."""
