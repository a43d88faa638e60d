"""Files to readings: what each document says, faithfully and without judgement."""
