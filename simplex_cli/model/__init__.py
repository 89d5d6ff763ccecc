"""The values that pass between the other packages. Imports nothing of ours."""
