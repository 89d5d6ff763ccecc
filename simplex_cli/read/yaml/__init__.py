"""Reads YAML: problems, answers and options. `problem.py` is the place to start."""
