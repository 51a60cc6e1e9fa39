"""Advice on documents that are left as they are."""
