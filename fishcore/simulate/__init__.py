"""Stocks whose truth is known, for teaching and for testing the methods."""
