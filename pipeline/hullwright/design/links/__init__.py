"""The links of the chain. Each takes arrays of candidates and returns a typed result."""
