"""Readers of the formats that other solvers use."""
