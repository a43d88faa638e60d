ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: ruled_list
sheets:
  - title: FACAL DIECINUEVE
    blocks:
      - |
        # CARACTERISTICAS PRINCIPALES
        # MAIN CHARACTERISTICS
        Eslora Total | Length o.a. | 26 | metros
        Manga | Beam | 8 | metros
        Calado Med. | Depth at sides | 4,7 | metros
        Calado Max. | Max. Draft | 4,98 | metros
        Tripulación | Crew | 6 | personas
        Tiro | Bollard Pull | 30 | toneladas
        Velocidad | Speed | 10 | nudos
  - title: FACAL DIECIOCHO
    blocks:
      - |
        # CARACTERISTICAS PRINCIPALES MAIN CHARACTERISTICS
        Eslora Total | Length o.a. | 25 | metros
        Manga | Beam | 9 | metros
        Calado Med. | Depth at sides | 3,1 | metros
        Calado Max. | Max. Draft | 4,1 | metros
        Tripulación | Crew | 6 | personas
        Tiro | Bollard Pull | 47 | toneladas
        Velocidad | Speed | 12,5 | nudos
  - title: PAU CASALS
    blocks:
      - |
        # MAIN CHARACTERISTICS
        Eslora Total | Length o.a. | 25,85 | metros
        Manga | Beam | 9,70 | metros
        Calado Med. | Depth at sides | 5,38 | metros
        Calado Max. | Max. Draft | 5,40 | metros
        Tripulación | Crew | 3/6 | personas
        Tiro | Bollard Pull | 46 | toneladas
        Velocidad | Speed | 12,00 | nudos
        Potencia | Output | 2 X 1800 CV
