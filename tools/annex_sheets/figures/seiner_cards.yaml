ship_type: tuna_seiner
source: Ramil Vizoso (2016), Annex 2
layout: card
sheets:
  - title: “IZARO”
    blocks:
      - |
        # 89M L.O.A. / 1,900 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION
      - |
        Length overall | 89.28m
        Length b.p. | 75.20m
        Breadth Moulded | 14.30m
        Depth to main deck | 6.85m
        Design Draught | 6.80m
        Power | 4,500kW @ 750rpm
        Propeller | 4,500mm Ø
        Fish wells | 1,900m3
        Speed | 18kn
        Shipowner | Hariswater (Echebaster)
        Shipyards | Astilleros Zamakona,S.A.
        Yard number / Year | 720 / 2013
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-12039
  - title: “PLAYA DE AZKORRI”
    blocks:
      - |
        # 87M L.O.A. / 1,735 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL UNRESTRICTED NAVIGATION
      - |
        Length overall | 87.00m
        Length b.p. | 74.40m
        Breadth Moulded | 14.20m
        Depth to main deck | 6.55m
        Design Draught | 6.30m
        Fish wells | 1,735m3
        Speed | 18kn
        Shipowner | Pesquería Vasco Montañesa,S.A.
        Shipyards | Astilleros de Murueta,S.A.
        Yard number | 283
        Year of construction | 2009
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-07016
  - title: “ TXORI GORRI ”
    blocks:
      - |
        # 95.80M L.O.A. / 2,240 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO
      - |
        Length overall | 95.80m
        Length b.p. | 82.30m
        Breadth moulded | 14.70m
        Depth to main deck | 6.80m
        Design Draught | 6.50m
        Fish wells | 2,240m³
        Speed | 18 kn
        Shipowner | INPESCA,S.A.
        Shipyard | Astilleros de Murueta,S.A.
        Yard number | 213
        Year of construction | 2007
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-04225
  - title: “ PARSIAN SHILA ”
    blocks:
      - |
        # 95.70M L.O.A. / 2,590 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO QUICK FREEZE
      - |
        Length overall | 95.70m
        Length b.p. | 82.70m
        Breadth moulded | 15.20m
        Depth to main deck | 7.15m
        Design Draught | 6.70m
        Fish wells | 2,590m³
        Speed | 18.5 kn
        Shipowner | Salem Chabahar Products Food Co.
        Shipyard | Astilleros Armón Vigo
        Yard number | V052
        Year of construction | 2006
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-05015
  - title: “DRACO”
    blocks:
      - |
        # 95.70M L.O.A. / 2,567 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO QUICK FREEZE
      - |
        Length overall | 95.70m
        Length b.p. | 82.70m
        Breadth moulded | 15.20m
        Depth to main deck | 7.15m
        Design Draught | 6.70m
        Fish wells | 2,567m³
        Speed | 18.5 kn
        Shipowner | Grupo PETUSA,S.A.
        Shipyard | C.N.P. Freire, S.A.
        Yard number | 589
        Year of construction | 2006
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-04133
  - title: “TXORI BAT”
    blocks:
      - |
        # 40M L.O.A. FISHING AUXILIARY VESSEL
        BUREAU VERITAS I. HULL MACH FISHING VESSEL UNRESTRICTED NAVIGATION
      - |
        Length overall | 40.00m
        Length b.p. | 34.00m
        Breadth Moulded | 8.10m
        Depth to main deck | 3.90m
        Design Draught | 3.80m
        Shipowner | INPESCA Fishing
        Shipyard | Astilleros Ria de Aviles, S.A.
        Yard number | 108
        Year of construction | 2004
        Designer | Cintranaval-Defcar, S.L.
        Design number | CND-03111
  - title: “IZURDIA”
    blocks:
      - |
        # 108M L.O.A. / 2,986 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO
      - |
        Length overall | 108.00m
        Length b.p. | 91.50m
        Breadth Moulded | 16.00m
        Depth to main deck | 7.70m
        Design Draught | 7.20m
        Fish wells | 2,986m3
        Speed | 19kn
        Shipowner | ATUNSA,S.A.
        Shipyard | Astilleros de Murueta,S.A.
        Yard number | 214
        Year of construction | 2004
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-02093
  - title: “ TXORI ARGII ”
    blocks:
      - |
        # 106.50M L.O.A. / 2,986 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO
      - |
        Length overall | 106.50m
        Length b.p. | 91.50m
        Breadth Moulded | 16.00m
        Depth to main deck | 7.70m
        Design Draught | 7.20m
        Fish wells | 2,986m3
        Speed | 19kn
        Shipowner | INPESCA,S.A.
        Shipyard | Astilleros de Murueta,S.A.
        Yard number | 240
        Year of construction | 2004
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-02065
  - title: “PLAYA DE ARITZATXU”
    blocks:
      - |
        # 85.50M L.O.A. / 2,084 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E FISHING VESSEL DEEP SEA +MACH +RMC
      - |
        Length overall | 85.50m
        Length b.p. | 72.60m
        Breadth Moulded | 13.85m
        Depth to main deck | 6.70m
        Design Draught | 6.37m
        Fish wells | 2,084m3
        Speed | 17kn
        Shipowner | Pesquería Vasco Montañesa,S.A.
        Shipyard | Astilleros de Murueta,S.A.
        Yard number | 212
        Year of construction | 2001
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-99071
  - title: “TXORI TOKI”
    blocks:
      - |
        # 106.50M L.O.A. / 2,600 M3 TUNA PURSE SEINER
        BUREAU VERITAS I +HULL +MACH FISHING VESSEL
        UNRESTRICTED NAVIGATION +REF CARGO
      - |
        Length overall | 106.50m
        Length b.p. | 91.50m
        Breadth Moulded | 16.00m
        Depth to main deck | 7.70m
        Design Draught | 7.20m
        Fish wells | 2,986m3
        Speed | 19 kn
        Shipowner | INPESCA,S.A.
        Shipyard | Astilleros de Murueta,S.A.
        Yard number | 204
        Year of construction | 2000
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-97072
  - title: “PLAYA DE ANZORAS”
    blocks:
      - |
        # 85,50 M L.O.A. / 2,100 M³ TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E FISHING VESSEL DEEP SEA
        +MACH +RMC
      - |
        Length overall | 85,50m
        Length b.p. | 72,60m
        Breadth Moulded | 13,85m
        Depth to main deck | 6,70m
        Design Draught | 6,37m
        Fish wells | 2,100m³
        Speed | 17kn
        Shipowner | Pesquería Vasco Montañesa,S.A.
        Shipyard | Astilleros Murueta,S.A.
        Yard number | 199
        Year of construction | 1999
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-96031
  - title: “ALBACORA UNO”
    blocks:
      - |
        # 105M L.O.A. / 2,835 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E PESCA DE ALTA MAR +RMC CONGELACION
      - |
        Length overall | 105.00m
        Length b.p. | 91.00m
        Breadth Moulded | 16.80m
        Depth to main deck | 7.30m
        Design Draught | 6.80m
        Fish wells | 2,835 m3
        Speed | 19kn
        Shipowner | Albacora, S.A.
        Shipyard | Astillero BARRERAS.
        Yard number | 1546
        Year of construction | 1996
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-94050
  - title: “ISABEL TUNA”
    blocks:
      - |
        # 78M L.O.A. / 1,700 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E FISHING VESSEL DEEP SEA
      - |
        Length overall | 78.00m
        Length b.p. | 66.00m
        Breadth moulded | 14.00m
        Depth to main deck | 6.40m
        Design Draught | 6.00m
        Fish wells | 1,700m³
        Speed | 16 kn
        Shipowner | Conservas GARAVILLA,S.A.
        Shipyard | Astilleros de Murueta, S.A.
        Yard number | 179
        Year of construction | 1991
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-89020
  - title: “TXORI BERRI”
    blocks:
      - |
        # 81,00M L.O.A. / 2,000 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E PESCA DE ALTA MAR +RMC CONGELACION
      - |
        Length overall | 81.00m
        Length b.p. | 69.00m
        Breadth Moulded | 14.40m
        Depth to main deck | 7.00m
        Design Draught | 6.60m
        Fish wells | 2,000m3
        Speed | 16 kn
        Shipowner | INPESCA,S.A.
        Shipyard | Astilleros de Balenciaga,S.A.
        Yard number | 338
        Year of construction | 1991
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-88026
  - title: “PLAYA DE BAKIO”
    blocks:
      - |
        # 75,60 M L.O.A. / 1,850 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E PESCA DE ALTA MAR +RMC CONGELACION
      - |
        Length overall | 75,60m
        Length b.p. | 66,00m
        Breadth moulded | 13,60m
        Depth to main deck | 6,65m
        Design Draught | 6.35m
        Fish wells | 1,850m3
        Speed | 15kn
        Shipowner | Pesquería Vasco Montañesa,S.A.
        Shipyard | Astilleros Balenciaga,S.A.
        Yard number | 334
        Year of construction | 1991
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-89016
  - title: “ ALBACORA ”
    blocks:
      - |
        # 105M L.O.A. / 3,317 M3 TUNA PURSE SEINER
        BUREAU VERITAS
        +I 3/3 E PESCA DE ALTA MAR +RMC CONGELACION
      - |
        Length overall | 105.00m
        Length b.p. | 91.00m
        Breadth moulded | 16.80m
        Depth to main deck | 7.70m
        Design Draught | 7.30m
        Fish wells | 3,317 m3
        Speed | 17kn
        Shipowner | Albacora, S.A.
        Shipyard | Astilleros BARRERAS.
        Yard number | 1527
        Year of construction | 1990
        Designer | Cintranaval-Defcar,S.L.
        Design number | CND-88032
