"""What a manager publishes, prints and posts."""
