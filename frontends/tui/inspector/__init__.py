"""The inspector: how the engine understood a sentence."""
