"""The train, bus and weather agents, and the data they answer from."""
