ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: plain_list
sheets:
  - title: ALEJANDRO JOSÉ
    blocks:
      - |
        TRB: | 131
        Eslora: | 20.00 m.
        Manga: | 8.20 m.
        Puntal: | 3.50 m.
        Potencia: | 2200 Cv
        Tiro: | 26 T
  - title: BLANCA S (2007)
    blocks:
      - |
        Tipo trabajo: | Remolcadores - Servicios puerto
        Eslora Total: | 25,36 m.
        Eslora Pp: | 22,00 m.
        Manga: | 10,00 m.
        Puntal: | 4,75 m.
        Arqueos: | 260 TRB
        Motor: | 2 X 11469,12 CV
  - title: CATHORCE
    blocks:
      - |
        # Características:
        Nombre: | CATHORCE.
        Señal distintiva: | ECCW.
        MMSI: | 224920000
        Eslora total: | 30,00 metros.
        Manga de trazado: | 9,85 metros.
        Puntal de trazado: | 5,40 metros.
        Calado de trazado: | 4,20 metros.
        Brusca parabólica: | 0,10 metros.
        Separación entre cuadernas: | 0,50 metros.
        Calado medio máximo: | 4,80 metros.
        Desplazamiento: | 810,47 toneladas métricas.
        Altura de quilla: | 0,20 metros.
        Espesor del forro: | 9 milímetros.
        Tiro a punto fijo: | 55 toneladas métricas.
  - title: Ibaizabal Siete
    blocks:
      - |
        Fecha de fabricación | 2008
        Tipo de embarcación | Stern Drive
        Eslora total | 39,40 m.
        Manga | 14,00 m.
        Calado | 6,70 m.
        Potencia | 9000 H.P.
        Tracción punto fijo | 122 Tons.
        Puerto Base | Bilbao
  - title: JULIA S (2005)
    blocks:
      - |
        Tipo trabajo: | Remolcadores - Servicios puerto
        Eslora Total: | 20,00 m.
        Eslora Pp: | 17,00 m.
        Manga: | 8,20 m.
        Puntal: | 3,90 m.
        Arqueos: | 130,30 G.T./ 130,88 TRB
        Motor: | 2 x 1100 Cv.
  - title: MONTJOI
    blocks:
      - |
        NAME: | MONTJOI
        IMD: | 9071246
        VESSEL TYPE: | TUG
        FLAG: | SPAIN
        PORT OF REGISTRY: | BARCELONA
        BUILDER: | ZAMAKONA SANTURTZI - SPAIN
        YEAR: | 1995
        GROSS TONNAGE (GT): | 267
        LENGTH (m): | 27
        BREADTH (m): | 9,7
        DRAUGHT (m): | 2,8
        SPEED (kn): | 11
        POWER (kW): | 2650
  - title: ROQUE S (2007)
    blocks:
      - |
        Tipo trabajo: | Remolcadores - Servicios puerto
        Eslora Total: | 25,36 m.
        Eslora Pp: | 22,00 m.
        Manga: | 10,00 m.
        Puntal: | 4,75 m.
        Arqueos: | 249,10 GT./ 260,03 TRB
        Motor: | 2 X 1469 kW
  - title: SERTOSA TREINTA
    blocks:
      - |
        # Características Principales
        Eslora total | 30,00 m.
        Eslora entre perpendiculares | 26,70 m.
        Manga | 10,00 m.
        Puntal | 5,10 m.
        Calado de diseño | 4,40 m.
        Planta propulsora | 2 x 1.904 CV.
        Tiro a punto fijo | 51 tons
        Clasificación | BUREAU VERITAS
  - title: SERTOSA TREINTAYCUATRO
    blocks:
      - |
        ASTILLEROS ARMON S.A. | C-655 | 2008
      - |
        Eslora total | 37,00 m | Armador | SERTOSA NORTE S.L.
        Manga | 14,00 m | País/Área | ESPAÑA
        Puntal | 6,70 m
  - title: SERTOSA TREINTAYDOS
    blocks:
      - |
        | ESLORA | MANGA | TIRO | GT | POTENCIA
        Sertosa Treintaidos | 30 | 10 | 51,2 | 381 | 4430 HP
  - title: RED WOLF - 35m / 114' 10"ft
    blocks:
      - |
        Remolcador
        LOA: | 35,00 m
        Lpp; | 28,65 m
        Breadth: | 12,00 m
        Depth: | 5,60 m
        Propulsion: | 2x3.235 BHP
        Speed: | 13,00 knots
        Crew: | 7
      - |
        # DIMENSIONS
        LENGTH REGISTERED | 35,17 m.
        LENGTH B.P. | 28,65 m.
        BREADTH | 12,00 m.
        DEPTH MLD. | 5,60 m.
        DRAFT MLD. | 4,30 m.
        G.T./N.T. | 477 / 143
        DISPLACEMENT (MAX.) | 1.123
        # ENGINES
        MAIN ENGINES | MAN B&W 7127/38
        K.W. / B.H.P. | 2 x 2.380 kw (4.760 Total) 6.470 B.H.P. @ 800 rpm
        AUX. ENGINES | 2 x CAT C9A1-up
        K.W. | 2 x 162 kw, 380 volt. 50 hz. (200 KVA)
  - title: ROMULO & REMO - 33m / 108' 3"ft
    blocks:
      - |
        Remolcador
        LOA: | 33,00 m
        Lpp: | 28,65 m
        Breadth: | 12.00 m
        Depth: | 5,60 m
        Max. Draft: | 4,30 m
        Propulsion: | 2x3.235 BHP
        Speed: | 13,00 knots
        Crew: | 7
