"""Results as people read them: pages and diffs."""
