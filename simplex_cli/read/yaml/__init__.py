"""Readers of YAML: problems, answers and options."""
