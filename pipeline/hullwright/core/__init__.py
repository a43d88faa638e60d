"""What every stage shares: fields, errors, stored files and the workspace."""
