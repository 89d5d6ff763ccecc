"""Whether a matrix is totally unimodular, and why."""
