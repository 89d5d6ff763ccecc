"""A tableau as a course lays it out: the order of its columns, and its substitutions."""
