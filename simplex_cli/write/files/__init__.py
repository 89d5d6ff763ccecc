"""Problems as files that can be read again. Each format's writer returns a ProblemFile."""
