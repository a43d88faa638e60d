"""The profile and the midship section of a design, to scale."""
