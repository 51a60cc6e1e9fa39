"""Parsed sentences, phrase trees, and the way from a candidate back to text."""
