# The requirements of Ramil Vizoso (2016).
format_version: 1
name: Tuna purse seiner
ship_type: tuna_seiner
payload_t: 1200
cargo_density_t_m3: 0.7
speed_kn: 16.5
range_nm: 8500
crew: 26
search:
  figure_of_merit: building_cost
