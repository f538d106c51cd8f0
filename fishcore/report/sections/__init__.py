"""The report's content, a module for each subject."""
