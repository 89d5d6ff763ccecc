"""Reads the formats of LP solvers, each with the meaning that its own solver gives it."""
