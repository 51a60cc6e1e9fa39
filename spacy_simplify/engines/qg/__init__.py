"""The quasi-synchronous grammar of Woodsend and Lapata (2011)."""
