"""Results as sentences and tables, shared by the pages and the report."""
