"""The bottom-up search that builds the layered tag graphs."""
