"""A team's table of terms: each is kept, always replaced, or explained at its first use."""
