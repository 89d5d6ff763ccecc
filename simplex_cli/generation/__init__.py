"""Generates exercises from a seed."""
