"""Growth curves from length frequencies."""
