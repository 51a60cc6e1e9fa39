"""The settings that commands take from flags and from a project's file. Only `loading` imports spaCy."""
