"""What is shown, in no particular format. This package imports no other of ours."""
