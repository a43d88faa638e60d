# The requirements of Fraga Ludeiro (2021).
format_version: 1
name: 100,000 t bulk carrier
ship_type: bulk_carrier
deadweight_t: 100000
speed_kn: 15
range_nm: 15000
crew: 13
margins:
  lightship: 5%
  kg_m: 0.5
  lcg_m: 1
propulsion:
  fuel: dual
  gas_hours: 40
