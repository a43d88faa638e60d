ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: plain_list
sheets:
  - title: ALEJANDRO JOSÉ
    blocks:
      - |
        LOA: 20m. Lpp: 17m. B: 8,2m. D: 12,963m. G.T.: 130. DWT: -.
        2001 Factoria Naval de Marin S.A. -Marin. Yard No. 141
      - |
        # Datos del barco
        Tipo de barco: Tug
        Año de construcción: 2001
        Eslora x Manga: 20 m X 8 m
        Gross Tonnage: 130, Desplazamiento: 0 t
        Velocidad registrada (Máxima / Media): 8.4 / 7.2 knots
        Bandera: Spain [ES]
        Identificativo de llamada: EBUU
        IMO: 9255361, MMSI: 224047690
  - title: CARES
    blocks:
      - |
        # Datos del barco
        Tipo de barco: Tug
        Año de construcción: 2002
        Eslora x Manga: 30 m X 10 m
        Gross Tonnage: 360, Desplazamiento: 92 t
        Velocidad registrada (Máxima / Media): 9.3 / 7.3 knots
        Bandera: Spain [ES]
        Identificativo de llamada: EBZU
        IMO: 9257656, MMSI: 224069770
  - title: DOBRA
    blocks:
      - |
        LOA: 24m. Lpp: 22,4m. B: 8,5m. D: 3,07m. G.T.: 189. DWT: 120.
  - title: PAULA S.
    blocks:
      - |
        LOA: 20m. Lpp: 17m. B: 8,2m. D: -. G.T.: 131. DWT: -.
        2002 Factoria Naval de Marin S.A. -Marin. Yard No. 143.
      - |
        # Datos del barco
        Tipo de barco: Tug
        Eslora x Manga: 20 m X 8 m
        Velocidad registrada (Máxima / Media): 6.6 / 6.6 knots
        Bandera: Spain [ES]
        Identificativo de llamada: EAXM
        IMO: 0, MMSI: 224052860
  - title: SERTOSA TREINTA
    blocks:
      - |
        Year of construction 2001
        Eslora x Manga: 30 m X 10 m
        Gross Tonnage: 350, Desplazamiento: 415 t
        Velocidad registrada (Máxima / Media): 10.3 / 7.9 knots
        Bandera: Spain [ES]
        Identificativo de llamada: EBTP
        IMO: 9238014, MMSI: 224032190
  - title: SERTOSA TREINTAYCUATRO
    blocks:
      - |
        # Datos del barco
        Tipo de barco: Tug
        Año de construcción: 2008
        Eslora x Manga: 37 m X 14 m
        Gross Tonnage: 784, Desplazamiento: 705 t
        Velocidad registrada (Máxima / Media): 8.2 / 7.7 knots
        Bandera: Spain [ES]
        Identificativo de llamada: ECMS
        IMO: 9397432, MMSI: 224350690
  - title: SERTOSA TREINTAYDOS
    blocks:
      - |
        # Datos del barco
        Tipo de barco: Tug
        Año de construcción: 2002
        Eslora x Manga: 31 m X 10 m
        Gross Tonnage: 381, Desplazamiento: 175 t
        Velocidad registrada (Máxima / Media): 8.1 / 7 knots
        Bandera: Spain [ES]
        Identificativo de llamada: EBZW
        IMO: 9260342, MMSI: 224057430
