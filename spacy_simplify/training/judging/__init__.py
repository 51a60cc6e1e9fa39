"""Learn the bundled swaps and the fast judge from plain pairs and from labelled proposals."""
