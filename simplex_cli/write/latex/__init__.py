"""Documents as LaTeX that needs amsmath alone. The source is pure ASCII."""
