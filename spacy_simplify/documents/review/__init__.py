"""Asking a reviewer about each change, in the terminal."""
