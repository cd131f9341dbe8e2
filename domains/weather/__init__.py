"""The weather agent, its sources and its places."""
