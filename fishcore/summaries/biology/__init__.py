"""Weight, reproduction and age in words."""
