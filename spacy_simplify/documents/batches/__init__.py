"""Runs over many inputs: workers, destinations and resuming."""
