"""Taiwan's TDX platform, which needs a key: High Speed Rail, fares and live delays."""
