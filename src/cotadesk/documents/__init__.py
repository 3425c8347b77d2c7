"""Papers and files made from a result."""
