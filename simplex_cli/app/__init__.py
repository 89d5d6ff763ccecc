"""One function for each command. Each returns a report with its notes, and prints nothing."""
