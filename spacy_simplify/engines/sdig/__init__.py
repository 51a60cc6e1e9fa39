"""The synchronous dependency grammar of Siddharthan and Angrosh (2014)."""
