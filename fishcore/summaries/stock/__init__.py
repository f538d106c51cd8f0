"""Stock status in sentences and tables."""
