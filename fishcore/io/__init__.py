"""Reading tables, and the samples that ship with the app."""
