"""Train the engines on sentence pairs."""
