"""From a file's bytes to a table of cells: what the length reader and the table reader share."""
