"""Rules, their reader and their matcher: what any engine may draw on."""
