# The requirements of Cachaza Vázquez (2018). Every key is explained in docs/briefs.md.
format_version: 1
name: Handymax bulk carrier
ship_type: bulk_carrier
deadweight_t: 44500
speed_kn: 15
range_nm: 15000
crew: 28
costs:
  prices: cachaza_2018
search:
  figure_of_merit: building_cost
