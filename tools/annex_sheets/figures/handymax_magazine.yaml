ship_type: bulk_carrier
source: Cachaza Vázquez (2018), Annex I
layout: three_columns
sheets:
  - title: PACIFIC ENDEAVOR
    blocks:
      - |
        Shipbuilder: | Oshima Shipbuilding Co Ltd
        Vessel's name: | Pacific Endeavor
        Flag: | Liberia
        Total number of sister ships still on order: | 4
      - |
        # PRINCIPAL PARTICULARS
        Length, oa | 184.99m
        Length, bp | 176.30m
        Breadth, moulded | 30.50m
        Depth, moulded to main deck | 15.30m
        Gross | 24,250gt
        Displacement | 50,259 tonnes
        Lightweight | 7,157 tonnes
        Deadweight
          design | 40,750 dwt
          scantling | 43,150 dwt
        Draught
          design | 10.70m
          scantling | 11.19m
        Speed, service at 85% mcr engine output
          15% sea margin | 14.30 knots
        Cargo capacity
          grain | 53,860m³
          bale | 52,860m³
        Bunkers
          heavy fuel | 1,600m³
          diesel oil | 120m³
        Water ballast | 23,700m³
        Fuel consumption
          main engine only | 25.20 tonnes/day
          auxiliaries | 1.50 tonnes/day
        Main engine
          Design | Sulzer
          Model | 6RTA52
          Manufacturer | Diesel United
          Number | 1
          Output | 9,550bhp/108rev/min
        Propeller
          Material | Nickel-aluminium-bronze
          Number | 1 (PAI type)
          Pitch | Fixed
          Diameter | 6,100mm
          Speed | 108rev/min
        Diesel-driven alternators
          Number | 3
          Engine make | Daihatsu Diesel
          Output | 3 x 480kW/720rev/min
        Boilers
          Number | 1
          Output
            Oil | 1,300kg/h
            Exhaust gas | 750kg/h
        Cargo cranes
          Number | 4
          Make | IHI
        Complement
          Officers | 13
          Crew | 19
        Contract date | 15 July 1991
        Launch/float out date | 25 June 1992
        Delivery date | 18 September 1992
