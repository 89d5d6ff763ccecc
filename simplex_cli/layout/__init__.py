"""From a tableau to the labelled grid that a course prints."""
