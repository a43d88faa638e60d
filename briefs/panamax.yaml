# The requirements of Ojea González (2016), with the 70,000 t taken as cargo.
format_version: 1
name: Panamax bulk carrier
ship_type: bulk_carrier
payload_t: 70000
speed_kn: 14.5
range_nm: 11000
crew: 25
cargo_density_t_m3: 0.787 # grain
propulsion:
  fuel: dual
limits:
  waterways: panama
  part_loaded: true # as real ships of this size pass the old locks
search:
  figure_of_merit: life_cycle_cost
