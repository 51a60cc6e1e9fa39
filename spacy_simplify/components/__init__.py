"""The spaCy factories and the Doc extensions that they set."""
