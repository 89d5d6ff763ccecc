"""Marks final answers, written work and written duals."""
