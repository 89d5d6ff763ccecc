"""From text to a Problem: one reader per format, over one expression grammar."""
