"""What a reviewer has decided: the file that keeps it, and how a run honours it."""
