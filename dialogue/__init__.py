"""Conversations: the agent protocol, state, repairs and topic changes. It knows no one domain."""
