"""The course's web page: `site.py` writes it, and `replies.py` answers it from within a browser."""
