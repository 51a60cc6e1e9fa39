"""Accepting and rejecting changes, and keeping to what was decided."""
