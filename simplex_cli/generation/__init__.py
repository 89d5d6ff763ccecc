"""Makes up exercises."""
