"""What is kept on disk: events, the prefix table and the user's database."""
