"""What is shown, in no particular format. Imports nothing of ours."""
