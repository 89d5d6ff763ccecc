"""From results to Documents: what to show, and in which words."""
