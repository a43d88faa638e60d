# Settings of this hullwright workspace.
format_version: 1
fit:
  bulk_carrier: {}
  tanker: {}
  tug: {}
  tuna_seiner: {}
