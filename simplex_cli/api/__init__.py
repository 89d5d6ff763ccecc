"""The Python API. `simplex_cli` exports it, and docs/python.md says what is promised."""
