"""Engines turn one parsed sentence into ranked candidates. No engine imports another."""
