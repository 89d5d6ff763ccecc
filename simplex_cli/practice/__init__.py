"""A run in which the student makes the choices: where it stands, what is legal, and hints."""
