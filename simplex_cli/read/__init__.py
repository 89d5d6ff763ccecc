"""Reads problems: from YAML (`yaml/`), solvers' formats (`solvers/`) and documents (`sheet/`)."""
