ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: ruled_list
sheets:
  - title: CARES
    blocks:
      - |
        Año Const. | 2002
        Nº Const. | 563
        Astillero | Ast. ARMON (Navia)
        Distintiva | EB2U
        Folio | 1/02
        Lista | 1ª
        Clase | T
        Nº IMO | 9257656
        Arqueo GT | 360
        Arqueo NT | 108
        Eslora T. (m) | 30
        Eslora PP. (m) | 26,8
        Manga (m) | 9,85
        Puntal (m) | 5,4
        Calado (m) | 4,2
        Tiro (t.) | 54,28
        M.P. Marca | M.A.K.
        M.P. Modelo | 8M20
        M.P. Nº | 30548 y 9
        Potencia (CV) | 2 x 2.065
        R.P.M. | 1.000
        Propulsion | SCHOTTEL
  - title: CAUDAL
    blocks:
      - |
        Nº IMO | 9378565
        Distintiva | EAFH
        Clase | T
        GT | 242.03
        NT | 145.24
        Eslora Total | 24.4
        Eslora p.p. | 19.9
        Manga | 9.15
        Puntal | 3.05
        Calado | 4.18
        Potencia | 2X1575
        Tiro punto fijo | 42
        Propulsión | SCHOTTEL
  - title: CUBIA
    blocks:
      - |
        Nº IMO | 937857
        Distintiva | EATD
        Clase | T
        GT | 242.03
        NT | 145.24
        Eslora Total | 24.4
        Eslora p.p. | 19.9
        Manga | 9.15
        Puntal | 3.05
        Calado | 4.18
        Potencia | 2X1575
        Tiro punto fijo | 42
        Propulsión | SCHOTTEL
  - title: DIHECISEIS
    blocks:
      - |
        # CARACTERISTICAS PRINCIPALES
        Eslora total | 31,50 m.
        Eslora entre perpendiculares | 27,30 m.
        Manga de trazado | 11,20 m.
        Puntal | 5,40 m.
        Calado de trazado | 4,20 m.
        Tracción a punto fijo | 70 Tns.
        Capacidad de combustible | 287 m³
        Capacidad de agua dulce | 63 m³
        Capacidad de aceite | 18 m³
        Capacidad tanque liq. Espumógeno | 12 m³
        Capacidad tanque lodos | 5 m³
        Capacidad tanque reboses | 5 m³
        Tripulación de Mar | 6 hombres
        Tripulación de Puerto | 3 hombres
  - title: DOBRA
    blocks:
      - |
        Año Const. | 2003
        Nº Const. | 564
        Astillero | Ast. ARMON (Navia)
        Distintiva | ECCP
        Folio | 1/03
        Lista | 1ª
        Clase | T
        Nº IMO
        Arqueo GT | 189 TRB
        Arqueo NT | 15
        Eslora T. (m) | 24
        Eslora PP. (m) | 20,5
        Manga (m) | 8,5
        Puntal (m) | 3,8
        Calado (m) | 2,7
        Tiro (t.) | 30,98
        M.P. Marca | CATERPILLAR
        M.P. Modelo | 3508-B
        M.P. Nº | 7SM00800 y 3
        Potencia (CV) | 2 x 1.115
        R.P.M. | 1.800
        Propulsion | SCHOTTEL
  - title: HOCHO
    blocks:
      - |
        Eslora total | 25m
        Eslora entre perpendiculares | 21,50m
        Manga | 8,5m
        Puntal | 4,70m
        Calado | 3,40m
        Capacidad de Combustible | 140m³
        Capacidad de Agua dulce | 80m³
        Capacidad de Espuma | 10m³
        Capacidad de aceite lubricante | 3m³
        Tiro a punto fijo | 40Tn
  - title: NAVIA
    blocks:
      - |
        Nº IMO | 9184471
        Distintiva | EATZ
        Clase | T
        GT | 358
        NT | 107
        Eslora Total | 30
        Eslora p.p. | 26,8
        Manga | 9,85
        Puntal | 5,4
        Calado | 4,2
        Potencia | 4000
        Tiro punto fijo | 53,64
        Propulsión | SCHOTTEL
  - title: QUIHNCE
    blocks:
      - |
        Nº IMO | 9184471
        Distintiva | EATZ
        Clase | T
        GT | 358
        NT | 107
        Eslora Total | 30
        Eslora p.p. | 26,8
        Manga | 9,85
        Puntal | 5,4
        Calado | 4,2
        Potencia | 4000
        Tiro punto fijo | 53,64
        Propulsión | SCHOTTEL
