ship_type: bulk_carrier
source: Ojea González (2016), Annex IV
layout: two_columns
sheets:
  - title: LIBERTAS
    blocks:
      - |
        Shipbuilder: | STX Shipbuilding Co Ltd
        Vessel's name: | Libertas
        Hull number: | S-1211
        IMO number: | 9321914
        Flag: | Croatia
        Total number of sister ships still on order: | 1
      - |
        # TECHNICAL PARTICULARS
        Length, oa: | 225.00m
        Length, cp: | 218.20m
        Breadth, moulded: | 32.24m
        Depth, moulded: | 19.70m
        Width of double skin
          side: | 1.40m
          bottom: | 1.80m
        Draught
          design: | 12.20m
          scantling: | 14.20m
        Gross: | 40,914g
        Displacement: | 37,370ttnas
        Deadweight
          design: | 62,203dwt
          scantling: | 75,511dwt
        Speed, service, 85% MCR: | 14.50knots
        Cargo capacity, grain: | 84,326m³
        Bunkers
          heavy oil: | 2,013m³
          diesel: | 1,066m³
        Water ballast: | 26,834m³
        Fuel consumption, main engine only: | 38.10tonnes/day
        Main engine
          Design: | MAN B&W
          Model: | 7S60MC-C (Mk 7)
          Manufacturer: | STX Engine Co Ltd
          Number: | 1
          Output: | 11,063kW/127rev/min
        Propeller
          Number: | 1
          Pitch: | Fbkod
          Diameter: | 6,900mm
          Speed: | 127rev/min
        Diesel driven alternators
          Number: | 3
          Engine make/type: | STX-MAN 6L23/30H
          Output/speed: | 3 x 795kW/720rev/min
          Alternator make: | Hyundai
          Output/speed: | 3 x 740kW/720rev/min
        Complement
          Officers: | 15
          Crew: | 9
        Contract date: | 19 March 2004
        Launch/float-out date: | 4 July 2007
        Delivery date: | 20 August 2007
  - title: ORANGE TRIDENT
    blocks:
      - |
        Shipbuilder: | Sanoyas Hishino Meisho Corp
        Vessel's name: | Orange Trident
        Hull number: | 1257
        IMO number: | 9341873
        Flag: | Panama
        Total number of sister ships still on order: | 7
      - |
        # TECHNICAL PARTICULARS
        Length, oa | 225.00m
        Length, ba | 219.00m
        Breadth, moulded | 32.24m
        Depth, moulded to main deck | 19.90m
        Draught
          design | 12.20m
          scantling | 14.35m
        Gross tonnage | 14,662gt
        Displacement
          design | 84,142cwt
          scantling | 78,932cwt
        Speed service, 85% MCR | 14.5knots
        On-go capacity, grain | 81,168m³
        Bunkers
          heavy oil | 2549m³
          diesel oil | 204m³
        Water ballast | 23,663m³
        Fuel consumption
          main engine only | 33.5Tonnes/day
          auxiliary | 1.5Tonnes/day
        Main engine
          Design | MAN B&W
          Model | 7S50MC-C (de-rated)
          Manufacturer | Mitsui Engineering & Shipbuilding
          Number | 1
          Output/speed | 9551kW/110rev/min
        Propeller
          Number | 1
          Pitch | Fixed
          Diameter | 8.00m
          Speed | 110rev/min
        Diesel driven alternators
          Number | 3
          Engine make/type | Yanmar/YN134-LHV
          Output/speed | 3 x 455kW/900rev/min
          Alternator make/type | Kishida/KNTAKL
          Output/speed | 3 x 420kW/900rev/min
        Complement
          Officers | 10
          Crew | 15
        Contract date | 22 November 2004
        Launch/ob-out date | 21 March 2007
        Delivery date | 8 June 2007
  - title: AZUR
    blocks:
      - |
        Shipbuilder: | Oshima Shipbuilding Co Ltd
        Vessel's name: | Azur
        Hull number: | 1044
        IMO number: | 9314648
        Flag: | Marshall Islands
        Total number of sister ships still on order: | -
      - |
        # TECHNICAL PARTICULARS
        Length, oa | 224.06m
        Length, op | 221.65m
        Breadth, moulded | 32.26m
        Depth, moulded, to main deck | 20.05m
        Draught
          design | 12.20m
          scantling | 14.42m
        Girders | 42.712t
        Deadweight
          design | 86,979dwt
          scantling | 87,287dwt
        Standard service, 80% MCR | 14.50knots
        Cargo capacity
          bale | 84,473m³
          grain | 96,041m³
        Bulkheads
          heavy oil | 2064m³
          diesel oil | 254m³
        Water ballast (including floodable hold) | 38,563m³
        Fuel consumption, main engine only | 35.90t/hr at 102rev/min
        Main engine
          Design | MAN B&W
          Model | 5S60MC-C
          Manufacturer | Kawasaki Heavy Industries
          Number | 1
          Output, MCR | 10,959kW/102rev/min
        Propeller
          Number | 1
          Pitch | Fixed
          Diameter | 8100mm
          Speed (at service power) | 94.7rev/min
        Diesel-driven alternators
          Number/type | 3
          Engine make/type | Daihatsu/4K 20
          Output/piece | 3 x 441kW/20rev/min
          Alternator make | Nishishiba Electrical
          Output/piece | 3 x 400kW/720rev/min
        Complement
          Officers | 10
          Crew | 13
        Contract date | 24 November 2003
        Launch/float-out date | 8 October 2007
        Delivery date | 12 November 2007
