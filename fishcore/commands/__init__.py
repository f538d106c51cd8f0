"""What the `fishcore` command does once its arguments are read."""
