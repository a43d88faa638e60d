ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: fleet_page
sheets:
  - title: V.B. ADRIÁTICO
    blocks:
      - |
        IMO: 9201011 | Año: 1999 | Eslora: 28,00
        Manga: 8,10 | Puntal: 4,40 | Calado:
        GT: 342 | Velocidad: | Tiro: 52,00
        Potencia: 4.216,00 | Tipó: AT | Puerto: Valencia
  - title: V.B. ALBORÁN
    blocks:
      - |
        IMO: 9158020 | Año: 1998 | Eslora: 24,50
        Manga: 11,00 | Puntal: 5,80 | Calado:
        GT: 342 | Velocidad: | Tiro: 53,00
        Potencia: 4.200,00 | Tipo: AT | Puerto: Las Palmas
  - title: V.B. ALMERÍA
    blocks:
      - |
        IMO: 9319363 | Año: 2006 | Eslora: 23,80
        Manga: 11,00 | Puntal: 5,00 | Calado:
        GT: 237 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: ASD | Puerto: Garrucha
  - title: V.B. BALEAR
    blocks:
      - |
        IMO: 9158018 | Año: 1998 | Eslora: 29,50
        Manga: 11,00 | Puntal: 5,80 | Calado:
        GT: 342 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: AT | Puerto: Las Palmas
  - title: V.B. CÁDIZ
    blocks:
      - |
        IMO: 9319375
        Año: 2006
        Eslora: 23,80
        Manga: 11,00
        Puntal: 5,00
        Calado:
        GT: 237
        Velocidad:
        Tiro: 52,00
        Potencia: 4.200,00
        Tipo: ASD
        Puerto: Cádiz
  - title: V.B CANARIAS
    blocks:
      - |
        IMO: 9289271 | Año: 2004 | Eslora: 29,00
        Manga: 10,60 | Puntal: 4,50 | Calado:
        GT: 410 | Velocidad: | Tiro: 65,00
        Potencia: 5.440,00 | Tipo: ASD | Puerto: Tenerife
  - title: V.B. JEREZ
    blocks:
      - |
        IMO: 9402184 | Año: 2006 | Eslora: 23,80
        Manga: 11,00 | Puntal: 5,00 | Calado:
        GT: 237 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: ASD | Puerto: Cádiz
  - title: V.B. LANZAROTE
    blocks:
      - |
        IMO: 9402196 | Año: 2006 | Eslora: 23,80
        Manga: 11,00 | Puntal: 5,00 | Calado:
        GT: 237 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: ASD | Puerto: Las Palmas
  - title: V.B. MEDITERRANEO
    blocks:
      - |
        IMO: 9158006 | Año: 1998 | Eslora: 29,50
        Manga: 11,00 | Puntal: 5,80 | Calado:
        GT: 342 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: AT | Puerto: Las Palmas
  - title: V.B. ROTA
    blocks:
      - |
        IMO: 9319351 | Año: 2006 | Eslora: 23,80
        Manga: 11,00 | Puntal: 5,00 | Calado:
        GT: 237 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: ASD | Puerto: Cádiz
  - title: V.B. SARGAZOS
    blocks:
      - |
        IMO: 9181431 | Año: 1999 | Eslora: 26,80
        Manga: 9,90 | Puntal: 5,40 | Calado:
        GT: 375 | Velocidad: | Tiro: 53,00
        Potencia: 4.200,00 | Tipo: ASD | Puerto: Cádiz
  - title: V.B. SUPERNACHO
    blocks:
      - |
        IMO: 9289269 | Año: 2004 | Eslora: 29,00
        Manga: 10,60 | Puntal: 4,50 | Calado:
        GT: 410 | Velocidad: | Tiro: 65,00
        Potencia: 5.440,00 | Tipo: ASD | Puerto: Castellón
  - title: V.B. TENERIFE
    blocks:
      - |
        IMO: 9181429 | Año: 1999 | Eslora: 26,80
        Manga: 9,90 | Puntal: 5,40 | Calado:
        GT: 375 | Velocidad: | Tiro: 53,00
        Potencia: 4.216,00 | Tipo: ASD | Puerto: Tenerife
  - title: V.B. TIRRENO
    blocks:
      - |
        IMO: 9201023 | Año: 2000 | Eslora: 28,00
        Manga: 11,00 | Puntal: 5,80 | Calado:
        GT: 342 | Velocidad: | Tiro: 52,00
        Potencia: 4.200,00 | Tipo: AT | Puerto: Sagunto
