"""What a way of fishing yields, and what it leaves to spawn."""
