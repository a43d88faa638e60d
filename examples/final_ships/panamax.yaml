# The final ship of Ojea González (2016), which takes 70,000 t as both deadweight and cargo.
format_version: 1
name: Panamax study's ship
ship_type: bulk_carrier
deadweight_t: 70000
payload_t: 70000
speed_kn: 14.5
range_nm: 11000
crew: 25
cargo_density_t_m3: 0.787
propulsion: {fuel: dual}
arrangement: {freeboard_type: B}
ship: {lpp_m: 206.38, breadth_m: 32.25, depth_m: 21.56, draught_m: 14.58}
known: {block_coefficient: 0.88}
limits: {waterways: panama}
