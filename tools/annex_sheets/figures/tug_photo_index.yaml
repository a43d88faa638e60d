ship_type: tug
source: Loureiro Bellón (2014), Annex 1
layout: plain_list
sheets:
  - title: CARES
    blocks:
      - |
        Fecha de Publicación: 10.01.2010 / Actualizado: 16.06.2012
      - |
        Naviera: | Remolques Gijoneses
        Tipo Buque: | Remolcador
        Tonelaje: | 360 gt
        Propulsión: | (2) Mak 8M20
        I.M.O.: | 9257656
        M.M.S.I.: | 224069770
        Astillero: | Astilleros Armón S. A., nº 563
        Año: | 2002
  - title: CAUDAL
    blocks:
      - |
        Fecha de Publicación: 04.03.2010 / Actualizado: 18.09.2012
      - |
        Naviera: | Remolques Gijoneses, S. A.
        Tipo Buque: | Remolcador
        Tonelaje: | 242 gt
        Propulsión: | (2) Caterpillar 3512C
        I.M.O.: | 9378565
        M.M.S.I.: | 224263630
        Astillero: | Eregli Gemi Insa Tersanesi, nº 002
        Año: | 2006
  - title: CUBIA
    blocks:
      - |
        Fecha de Publicación: 12.07.2010 / Actualizado: 31.01.2013
      - |
        Naviera: | Remolques Gijoneses S. A.
        Tipo Buque: | Remolcador
        Tonelaje: | 242 gt
        Propulsión: | (2) Caterpillar 3512C
        I.M.O.: | 9378577
        M.M.S.I.: | 224263640
        Astillero: | Eeregli Gemi Insa Tersanesi, nº 003
        Año: | 2006
  - title: DOBRA
    blocks:
      - |
        Fecha de Publicación: 21.01.2010 / Actualizado: 18.09.2012
      - |
        Naviera: | Remolques Gijoneses, S. A.
        Tipo Buque: | Remolcador
        Tonelaje: | 189 gt
        Propulsión: | (2) Caterpillar 3516B
        I.M.O.: | 8987230
        M.M.S.I.: | 224083560
        Astillero: | Astilleros Armón S. A., nº 564
        Año: | 2003
  - title: FACAL DIECINUEVE
    blocks:
      - |
        Fecha de Publicación: 09.12.2008 / Actualizado: 01.07.2012
      - |
        Naviera: | Remolcadores Facal
        Tipo Buque: | Remolcador
        Tonelaje: | 180 gt
        Propulsión: | (2) Deutz SBA6M528
        I.M.O.: | 7719064
        M.M.S.I.: | 224044260
        Astillero: | Schiffswerft und Masch Mas Siegholdl n° 181
        Año: | 1978
  - title: FACAL DIECIOCHO
    blocks:
      - |
        Fecha de Publicación: 09.12.2008 / Actualizado: 01.07.2012
      - |
        Naviera: | Remolcadores Facal .
        Tipo Buque: | Remolcador.
        Tonelaje: | 242 gt
        Propulsión: | (2) Caterpillar 3512B
        I.M.O.: | 9218727
        M.M.S.I.: | 224011480
        Astillero: | Astilleros de Pasaia, nº 308
        Año: | 2001
  - title: HOCHO
    blocks:
      - |
        Fecha de Publicación: 02.12.2008 / Actualizado: 27.08.2012
      - |
        Naviera: | Remolques Santander
        Tipo Buque: | Remolcador
        Tonelaje: | 227 gt
        Propulsión: | (2) Caterpillar DITA 3518
        I.M.O.: | 8982436
        M.M.S.I.: | 224228000
        Astillero: | Astilleros Ria de Aviles, nº 048
        Año: | 1999
  - title: IBAIZABAL SIETE
    blocks:
      - |
        Fecha de Publicación: 10.11.2009 / Actualizado: 01.04.2012
      - |
        Naviera: | Sertosa Norte, S. L.
        Tipo Buque: | Remolcador
        Tonelaje: | 793 gt
        Propulsión: | (2) Bergen B32:40L6P
        I.M.O.: | 9397444
        M.M.S.I.: | 224478190
        Astillero: | Astilleros Armón S. A., nº 656
        Año: | 2008
  - title: MONTFRED
    blocks:
      - |
        Fecha de Publicación: 03.06.2011 / Actualizado: 01.04.2012
      - |
        Naviera: | Remolcadores de Barcelona, S. A.
        Tipo Buque: | Remolcador
        Tonelaje: | 269 gt
        Propulsión: | (2) Normo KRMB-6
        I.M.O.: | 9241231
        M.M.S.I.: | 224082000
        Astillero: | Astilleros Zamakona nº 506
        Año: | 2001
  - title: MONTORIOL
    blocks:
      - |
        Fecha de Publicación: 11.01.2011 / Actualizado: 26.01.2013
      - |
        Naviera: | Remolcadores de Barcelona
        Tipo Buque: | Remolcador
        Tonelaje: | 269 gt
        Propulsión: | (2) Normo KRMB-6
        I.M.O.: | 9241243
        M.M.S.I.: | 224084000
        Astillero: | Astilleros Zamakona, nº 507
        Año: | 2001
  - title: NAVIA
    blocks:
      - |
        Fecha de Publicación: 21.01.2010 / Actualizado: 18.09.2012
      - |
        Naviera: | Remolques Gijoneses
        Tipo Buque: | Remolcador
        Tonelaje: | 358 gt
        Propulsión: | (2) Caterpillar 3516TA
        I.M.O.: | 9184471
        M.M.S.I.: | 224164000
        Astillero: | Astilleros Armón S. A., nº 474
        Año: | 1998
