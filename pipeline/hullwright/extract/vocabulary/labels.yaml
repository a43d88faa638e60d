# The words that labels are made of, in English, Spanish and Galician.
#
# A label is understood only if each of its words stands here, so "Air draught" is never taken for
# a draught. Case, accents, spaces and punctuation do not count: "loa" also matches "L.O.A.".

# What is measured. A key is a quantity of fields.yaml, then any qualifiers that the word implies.
# A word marked `weak` gives way to any other quantity in the label, as in "Deadweight tonnage".
quantities:
  name: [name, names, nombre, nome, nom, named, vessel name, ship name, current name]
  name weak: [vessel, vessels, ship, ships, buque, buques, barco, barcos, navio, embarcacion,
    nave, vaixell, boat, tug, tugs, remolcador, remolcadores, atunero, atuneiro, m/v, m/t]
  imo: [imo, omi, lr/imo, imo/lr, lrno, lloyds number, lloyds no, imo code, imo id,
    imo ship identification]
  ship_type: [ship type, vessel type, type of ship, type of vessel, kind of ship, kind of vessel,
    tipo de buque, tipo buque, tipo de barco, tipo de embarcacion, tipo de nave, tipus de vaixell,
    tipo trabajo]
  ship_type weak: [type, tipo, category, categoria, purpose]
  ship_type notation: [class, classification, classification society and notations, notation,
    notations, class notation, clase, clasificacion, cota de clasificacion]
  year: [year, ano, anno, built, build, blt, yob, construccion, construcion, construction,
    construido, const, fabricacion, keel year]
  year delivery: [delivery, delivered, entrega, entregado, completed, completion]

  length: [length, lenght, lgth, eslora, largo, longitud, lonxitude]
  length overall: [loa, lmax, length of all]
  length perpendiculars: [lpp, lbp, epp]
  length waterline: [lwl, lfl]
  length symbol: [l]
  breadth: [breadth, beam, manga, breath, bredth, brdth, br]
  breadth weak: [width, ancho]
  breadth overall: [boa]
  breadth symbol: [b]
  depth: [depth, dpth, dph, puntal, side height, height (h)]
  depth symbol: [d, h]
  depth upper: [dsup]
  depth main_deck: [dprin, dppal, dcp]
  height weak: [height]
  draught: [draught, draughts, draft, drafts, dght, calado, calados]
  draught symbol: [t]
  draught unloaded: [draft lt, lt draft]
  draught design: [td]
  draught summer: [ts, tsc, sdraft]

  deadweight: [deadweight, dwt, dwat, tdw, dw, tpm, peso muerto, peso morto, pes mort, porte bruto,
    dwton, dwtons, deadweight all told]
  deadweight symbol: [pm]
  deadweight summer: [sdwt]
  lightship: [lightship, lightweight, light weight ship, ldt, lwt, lsw, light displacement,
    lightship displacement, displacement lightship, displacement light, light tonnage,
    peso en rosca, peso rosca, rosca, desplazamiento en rosca, desprazamento en rosca]
  lightship symbol: [pr, wr]
  displacement: [displacement, displ, disp, desplazamiento, desprazamento, despl, desp, Δ, ∆]
  gross: [gross, gt, gross tons, arqueo bruto, tonelaje bruto, arqueo, arqueos]
  gross registered: [grt, trb, trg, registro bruto, registro grueso]
  tonnage weak: [tonnage, tonnages, tonelaje, tonelaxe, size]
  block: [block coefficient, block coeff, block coef, cb, coeficiente de bloque, coef de bloque,
    coef bloque, coeficiente bloque]
  volume weak: [capacity, capacities, capacidad, capacidade, volume, volumen, vol, cubic, cap]
  volume grain: [grain, grano, gran]
  volume liquid: [liquid volume, liquid capacity, cargo tanks, cargo tank, cargo oil tanks,
    cargo oil, tanques de carga]
  volume wells: [fish wells, wells, well, fish hold, fish holds, cubas, cubas de congelacion,
    cubas de pescado, brine tanks]
  volume cargo: [vc, cargo volume, hold volume, volumen de carga, volumen de bodegas]

  speed: [speed, speeds, velocidad, velocidade, velocitat, vel, veloc]
  speed symbol: [v]
  speed service: [vs, contract speed, speed contract, navigation speed]
  speed weak: [knots, kn, kts, nudos]
  pull: [bollard pull, bolard pull, bollard, tbp, tpf, tiro, traccion, tiro a punto fijo,
    tiro punto fijo, traccion a punto fijo, traccion punto fijo, tiro a punto fixo,
    traccion a punto fixo, static pull, potencia de tiro, fuerza de tiro, pulling power,
    towing force]
  power: [power, output, ouput, rating, potencia, potencia efectiva, potencia al freno,
    potencia ao freo, pot, pb, shaft power, engine capacity]
  power symbol: [p]
  power weak: [horsepower, kw, bkw, hp, bhp, cv]
  power mcr: [mcr, mco, maximum continuous rating, max continuous rating, maximum continuous output,
    max continuous output]
  power contract: [smcr, cmcr, dmcr, derated]
  power service: [ncr, csr, nor, cso]
  rpm: [revolution, revolutions, revoluciones, revolucions, revs, engine speed, rated speed]
  rpm weak: [rpm, rev/min, r/min]
  count weak: [number, "no", nr, n, num, numero, "#", quantity, qty, cantidad, sets]

qualifiers:
  overall: [overall, oa, o/all, over fenders]
  perpendiculars: [perpendiculars, perpendicular, perpendiculares, perps, perp, pp, bp, bpp]
  waterline: [waterline, wl, dwl, flotacion]
  registered: [registered, register, reg, rule, registro, reglamentaria, convention]
  moulded: [moulded, molded, mld, md, mould, trazado, de trazado, de construccion, moldeado,
    moldeada]
  hull: [hull, casco]
  extreme: [extreme, ext, ex, extr, fuera de forros, fuera forros, below skeg, navigational,
    navigation draft, nav, skeg, incl thrusters, including thrusters, with thrusters, incl drives,
    including drives, bottom of drives, under drives, under thrusters, over propellers]
  fendered: [incl fenders, including fenders, inc fenders, with fenders, incl fender,
    incl fendering, including fendering, con defensas]
  main_deck: [main deck, maindk, freeboard deck, bulkhead deck, main car deck, weather deck,
    cubierta principal, cuberta principal, cta ppal, cubierta de francobordo, cub principal]
  upper: [upper, upper deck, superior, sup, shelter deck]
  summer: [summer, on summer freeboard, structural, scantling, scant, ssw, sw, salt water, verano,
    veran, escantillonado, escantillon]
  design: [design, designed, des, diseno, deseno, proyecto, proxecto]
  loaded: [loaded, laden, load, ld, full load, fully loaded,
    load line, plena carga, cargado, full]
  unloaded: [ballast, lastre, light, lightest, ligero, empty]
  seasonal: [winter, tropical, fresh, fresh water, fw, tfw, wna, invierno, agua dulce, timber]
  mean: [mean, medio, med, media, average, avg, midship, midships, amidships]
  max: [max, maximum, maxi, maximo, maxima, top, up to, hasta]
  min: [min, minimum, minimo, minima]
  aft: [aft, popa]
  forward: [forward, fwd, fore, proa]
  service: [service, working, servicio, servizo, serv, operational, operating, operation, normal]
  cruising: [cruising, transit, cruise, cruiser, crucero, cruceiro]
  economic: [economic, economical, economy, eco, economica, slow]
  trial: [trial, trials, sea trial, pruebas, probas]
  ahead: [ahead, avante, free running, free sailing, free, libre, marcha libre,
    aguas libres, over bow]
  astern: [astern, reverse, atras, ciando, sideways, escort, indirect, steering, braking, towing]
  continuous: [continuous, cont, static, continuo, continua, sustained]
  total: [total, totals, tot, installed, instalada, combined, aggregate]
  swl: [swl]
  each: [each, ea, per engine, per unit, apiece, cada, cada uno, c/u, por motor, unitaria,
    stbd, starboard, babor, estribor]
  engine: [engine, engines, motor, motores, maquina, maquinas]
  engine main: [kind of engines, main engine, main engines, main diesel, m/e, motor principal,
    motores principales, motores principais, motorizacion, motor propulsor, motores propulsores,
    mmpp, mp]
  engine main plant: [propulsion, propulsive, propelling, machinery, maquinaria, planta propulsora,
    equipo propulsor, propulsora]
  make: [make, maker, model, manufacturer, brand, marca, modelo, fabricante, kind]
  cargo: [cargo, carga, hold, holds, bodega, bodegas, adega, adegas]
  bale: [bale, balas]
  net: [net, nett, neto, nt, nrt, trn]
  international: [international, int, intl, itc, itc 69, tm69, "69", "1969"]
  local: [local, suez, panama, reduced, canal, us, national, domestic]

# Qualifiers that name a quantity when the label has none: "BP" alone is a bollard pull.
alone: {bp: pull}

# Words that change nothing.
fillers: [of, the, to, and, in, s, de, del, do, da, la, el, en, y, e, entre, between, btw, bet,
  betw, approx, approximately, aprox, about, abt, appr, ca, circa, corresponding, deck, cubierta,
  cuberta, main, principal, principales, ppal, side, sides, least, date, fecha, data, weight, peso,
  rated, nominal, brake, diesel, diesels, dimensions, dimension, dimensiones, dimensions, dims,
  system, systems, plant, sistema, metric, metricas, assigned, certified, guaranteed, actual, sea,
  margin, condition, baseline, base, keel, from, particulars, info, details, referencia, reference,
  set]

# After one of these, a label states a condition: "Deadweight at summer draught".
conditions: [at, "on", "@", a, al, ao, with, con, without, sin, sen, incl, including, excl,
  excluding, exc, above, per]

# Things aboard that have a length, a power or a speed of their own.
equipment: [propeller, propellers, propulsor, propulsores, helice, helices, thruster, thrusters,
  bowthruster, sternthruster, rudder, rudders, timon, nozzle, nozzles, tobera, gearbox, gearboxes,
  gear, reductora, shaft, eje, pto, pti, generator, generators, genset, gensets, gen, auxgen,
  generating, generador, generadores, xerador, xeradores, grupo, grupos, alternator, alternators,
  alternador, alternadores, auxiliary, auxiliaries, aux, auxiliar, auxiliares, a/e, emergency,
  emergencia, electric, electrical, electrica, shore, battery, batteries, boiler, boilers, caldera,
  crane, cranes, grua, gruas, derrick, winch, winches, windlass, capstan, maquinilla, maquinillas,
  molinete, chigre, anchor, anchors, ancla, chain, cadena, hook, gancho, wire, wires, rope, ropes,
  hawser, towline, cable, mooring, pump, pumps, bomba, bombas, compressor, compressors, monitor,
  monitors, fifi, fire, contraincendios, hatch, hatches, escotilla, escotillas, ramp, ramps,
  manifold, radar, radars, radio, double skin, scrubber, incinerator, refrigeration, freezing,
  congelacion, propulsion motor, propulsion motors, moonpool, helideck, cargo deck, clear deck,
  cubierta de carga]

# Equipment that even has a length overall and a speed in knots.
boats: [lifeboat, lifeboats, liferaft, liferafts, rescue, mob boat, workboat, speedboat, speedboats,
  skiff, tender, daughter craft, dinghy, panga, bote, botes]

# Words that make a label mean something else, even in brackets.
vetoes: [air, aereo, former, previous, anterior, tween, other decks, lower deck, freeboard,
  francobordo, ratio, relacion, parallel, effective, ehp, teu, "1000", "000", thousand, miles,
  registrada, recorded, reported, wind, launch, launched, botadura, contract date, price, cost,
  limit, required, estimated, calculated, bunker, bunkers, fuel, combustible, consumption, consumo,
  deck length, deck width, deck breadth, hull beam, demihull, cylinder, cylinders,
  cyl, cilindro, cilindros]

# Labels of no interest. Knowing them tells where a value ends and what is not a ship's name.
others: [flag, bandera, bandeira, pabellon, call sign, signal letters, distintivo, distintiva, mmsi,
  owner, owners, shipowner, operator, manager, armador, naviera, builder, shipbuilder, shipyard,
  yard, astillero, estaleiro, designer, country, pais, port, puerto, port of registry, home port,
  hull no, hull number, yard no, yard number, yd no, official no, official number, crew,
  tripulacion, complement, accommodation, range, autonomia, source, fuente, status, remarks, notes,
  observaciones, material, diameter, diametro, unit, units, unidad, unidades, imperial, tpc, id,
  t/cm, class name, course/speed, speed/course]

# Headings that bring a sheet back to the ship herself.
headings: [general, generalidades, general particulars, general information, general data,
  technical particulars, technical data, technical specification, technical specifications,
  principal particulars, principal dimensions, principle dimension, principle dimensions,
  main particulars, main dimensions, main data, main characteristics, ship particulars,
  ships particulars, vessel particulars, vessel details, vessel information, vessel specification,
  specification, specifications, characteristics, caracteristicas, caracteristicas principales,
  caracteristicas principais, caracteristicas generales, caracteristicas tecnicas,
  dimensiones principales, dimensions principais, datos del barco, datos del buque, ficha tecnica,
  performance, performances, prestaciones, measurements, weights, item, parameter, description,
  concepto, parametro, value, valor]
