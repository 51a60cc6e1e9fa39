"""Metrics against human rewrites, and how far their differences can be trusted."""
