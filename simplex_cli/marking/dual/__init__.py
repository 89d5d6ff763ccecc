"""Marks a written dual."""
