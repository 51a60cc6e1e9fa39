"""A reader for each format: where a file's prose is, and how edits go back into it."""
