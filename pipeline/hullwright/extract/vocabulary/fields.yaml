# Which field a quantity fills, given its qualifiers (see labels.yaml).
#
# `fills` lists, best first, the qualifiers that each field accepts. `plain` is a label with none of
# those that the quantity mentions, and two words must both be there.
# `refuses` lists the qualifiers that make the quantity something else.
quantities:
  name:
    fills: {name: [plain, weak]}
    refuses: [engine, make, extreme, design, cargo, hull]
  imo:
    fills: {imo: [plain]}
  ship_type:
    fills: {ship_type: [plain, weak, notation]}
    refuses: [engine, make, cargo, hull]
  year:
    fills: {year: [plain, delivery]}
    refuses: [engine, make]
  length:
    unit: length
    fills:
      loa_m: [overall, total, max, extreme, plain, hull]
      lpp_m: [perpendiculars, moulded symbol]
    refuses: [waterline, registered, engine, cargo, aft, forward, min, main_deck, upper, local,
      loaded, summer]
  breadth:
    unit: length
    fills: {breadth_m: [moulded, hull, plain, registered, overall, total, max, extreme]}
    refuses: [waterline, engine, cargo, aft, forward, min]
  depth:
    unit: length
    fills:
      depth_m: [main_deck, moulded, plain, upper, registered]
      upper_depth_m: [upper]
    refuses: [engine, cargo, aft, forward]
  height:
    unit: length
    fills: {depth_m: [moulded]}
  draught:
    unit: length
    fills:
      draught_m: [summer, loaded, plain, moulded, mean, service, design]
      design_draught_m: [design]
      max_draught_m: [extreme, max, overall, aft]
    refuses: [unloaded, seasonal, min, forward, local, trial]
  deadweight:
    unit: deadweight
    fills: {deadweight_t: [summer, max, loaded, plain, design]}
    refuses: [unloaded, seasonal, min, local, net, cargo]
  lightship:
    unit: lightship
    fills: {lightship_t: [plain]}
  displacement:
    unit: mass
    fills:
      displacement_t: [summer, max, loaded, plain, design]
    refuses: [unloaded, seasonal, min, engine]
  gross:
    unit: tonnage
    fills: {gross_tonnage: [international, plain, registered]}
    refuses: [local, net]
  block:
    unit: ratio
    fills: {block_coefficient: [summer, plain, design]}
    refuses: [unloaded]
  volume:
    unit: volume
    fills: {cargo_volume_m3: [grain, wells, liquid, cargo]}
    refuses: [bale, unloaded, seasonal, engine, each]
  speed:
    unit: speed
    fills: {speed_kn: [service, design, loaded, plain, ahead, cruising, trial, max, economic]}
    refuses: [unloaded, astern, min, aft]
  pull:
    unit: force
    fills: {bollard_pull_t: [ahead, forward, plain, continuous, max]}
    refuses: [astern, aft, each, swl]
  power:
    unit: power
    fills: {power_kw: [contract, total, mcr, max, each, plain]}
    refuses: [service, economic, cruising, min, astern]
  rpm:
    unit: rpm
    fills: {engine_rpm: [plain]}
    refuses: [service, economic, min]

# No ship lies outside these. They choose between the readings of 44.500 and catch stray figures.
possible:
  loa_m: [4, 500]
  lpp_m: [4, 490]
  breadth_m: [1.5, 130]
  depth_m: [0.5, 50]
  upper_depth_m: [0.5, 50]
  draught_m: [0.3, 35]
  design_draught_m: [0.3, 35]
  max_draught_m: [0.3, 35]
  deadweight_t: [1, 700000]
  lightship_t: [2, 300000]
  displacement_t: [2, 900000]
  speed_kn: [3, 65]
  power_kw: [20, 200000]
  engine_rpm: [40, 4000]
  bollard_pull_t: [1, 500]
  cargo_volume_m3: [2, 800000]
  gross_tonnage: [2, 450000]
  block_coefficient: [0.25, 1]
