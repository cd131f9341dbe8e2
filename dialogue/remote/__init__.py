"""Agents and dialogue workers on other hosts, over NATS. Nothing here is imported unless it is used."""
