"""Counts and formulas that say how hard a text is."""
