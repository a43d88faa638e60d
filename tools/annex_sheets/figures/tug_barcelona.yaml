ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: card
sheets:
  - title: MONTBRIO
    blocks:
      - |
        # GENERALIDADES
        Año de Construcción | 2.007
        Eslora Total | 29,5 m
        Manga | 11 m
        Puntal | 4 m
        Calado Máximo | 6,9 m
        G.T. | 386
        Bolard Pull | 77 Tn
        Sociedad de Clasificación | Germanischer Lloyds
        Puerto Base | Barcelona
        # EQUIPO PROPULSOR
        M.M.P.P | 2 X Rolls-Royce, Marine, Bergen
        Potencia Efectiva | 4.800 kw
        Propulsores | 2 X Ulstein Aquamaster US 255 CP
        Velocidad | 12'
  - title: MONTFORT
    blocks:
      - |
        # GENERALIDADES
        Año de Construcción | 2,007
        Eslora Total | 29,5 m
        Manga | 11 m
        Puntal | 4 m
        Calado Máximo | 6,9 m
        G.T. | 386
        Bolard Pull | 77 Tn
        Sociedad de Clasificación | Germanischer Lloyd
        Puerto Base | Barcelona
        # EQUIPO PROPULSOR
        M.M.P.P | 2 X Rolls-Royce, Marine, Bergen
        Potencia Efectiva | 4.800 kw
        Propulsores | 2 X Ulstein Aquamaster US 255 CP
        Velocidad | 12'
  - title: MONTFRED
    blocks:
      - |
        # GENERALIDADES
        Año de construcción | 2002
        # CARACTERISTICAS
        Eslora | 27,00 M
        Manga | 9,70 M
        Puntal | 4,90 M
        Calado | 5,37 M
        G.T. | 269 TNS
        Potencia | 2 X 1.802 HP (Ulstein- Bergen)
        Propulsión | AZIMUTAL TRACTOR
        Tiro | 45 TNS
  - title: MONTORIOL
    blocks:
      - |
        # GENERALIDADES
        Año de Construcción | 2.002
        Eslora Total | 27 m
        Manga | 9,7 m
        Puntal | 3,9 m
        Calado Máximo | 5,3 m
        G.T. | 269
        Bolard Pull | 45 Tn
        Sociedad de Clasificación | Germanischer Lloyd's
        Puerto Base | Barcelona
        # EQUIPO PROPULSOR
        M.M.P.P | 2 X Ulstein-Bergen
        Potencia Efectiva | 2.650 kw
        Propulsores | 2 X Schottel SRP 1010
        Velocidad | 11'
  - title: MONTRAS
    blocks:
      - |
        # GENERALIDADES
        Año de Construcción | 2.005
        Eslora Total | 29,5 m
        Manga | 11 m
        Puntal | 4 m
        Calado Máximo | 6,9 m
        G.T. | 386
        Bolard Pull | 80 Tn
        Sociedad de Clasificación | Bureau Veritas
        Puerto Base | Barcelona
        # EQUIPO PROPULSOR
        M.M.P.P | 2 X Rolls-Royce, Marine, Bergen
        Potencia Efectiva | 4.800 kw
        Propulsores | 2 X Ulstein Aquamaster US 255 FP
        Velocidad | 12'
  - title: R. CATALUÑA
    blocks:
      - |
        # GENERALIDADES
        Año de Construcción | 2.005
        Eslora Total | 29,5 m
        Manga | 11 m
        Puntal | 4 m
        Calado Máximo | 6,9 m
        G.T. | 386
        Bolard Pull | 80 Tn
        Sociedad de Clasificación | Bureau Veritas
        Puerto Base | Barcelona
        # EQUIPO PROPULSOR
        M.M.P.P | 2 X Rolls-Royce, Marine, Bergen
        Potencia Efectiva | 4.800 kw
        Propulsores | 2 X Ulstein Aquamaster US 255 FP
        Velocidad | 12'
