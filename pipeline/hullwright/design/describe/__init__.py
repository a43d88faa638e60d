"""One ship's run of the chain, set down as the particulars of a design."""
