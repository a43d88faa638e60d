"""A brief and models to a ship: alternatives, checks and the optimiser."""
