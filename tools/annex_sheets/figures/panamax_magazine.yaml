ship_type: bulk_carrier
source: Ojea González (2016), Annex IV
layout: three_columns
sheets:
  - title: THALASSINI AXIA
    blocks:
      - |
        Shipbuilder: | SPP Shipbuilding Co., Ltd
        Vessel's name: | Thalassini Axia
        Hull No: | H-1030
        Flag: | Malta
        IMO number: | 9452490
        Total number of sister ships still on order: | 0
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 196.00m
        Length bp: | 189.00m
        Breadth moulded: | 32.26m
        Depth moulded | 18.60m
          To main deck:
        Draught (mid.) | 13.00m
          Scantling: | 11.10m
          Design: | 34.318gt
        Gross: | 69,919.8tonnes (at Scantling)
        Displacement: | 11,311tonnes
        Lightweight:
        Deadweight
          Design: | 47.493dwt
          Scantling: | 58.608dwt
        Block co-efficient | 0.8585 (at Scantling)
          (please state relevant draught): | 14.6 knots
        Speed, service:
        Cargo capacity | 70,733m³
          Bale: | 75,530m³
          Grain: | 15,588m³
          Liquid volume:
        Bunkers
          Heavy oil: | 2,198m³
          Diesel oil: | 145.9m³
        Water ballast: | 16,045m³
        Main engine | MAN DIESEL
          Design: | 6S50MC-C (Mark8)
          Model: | DOOSAN ENGINE
          Manufacturer:
          Number: | 1
          Output of each engine: | 9960kW
        Propeller(s)
          Number: | 1
          Fixed/Controllable pitch: | Fixed pitch
          Diameter: | 5.9m
          Speed: | 127rpm at mcr
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | Yanmar Diesel / 6N21L-UV
          Output/speed of each set: | 660kW / 720rpm
          Alternator make/type: | TAIYO / FE547B-10
          Output/speed of each set: | 600Kw / 720rpm
        Complement
          Officers: | 15
          Crew: | 9
        Contract date: | 29 May 2007
        Launch/float-out date: | 30 December 2006
        Delivery date: | 24 March 2010
  - title: STX ARBORELLA
    blocks:
      - |
        Shipbuilder: | STX Offshore & Shipbuilding Co., Ltd
        Vessel's name: | STX Arborella
        Hull No: | S1539
        Flag: | Marshall Islands
        IMO number: | 9613288
        Total number of sister ships still on order: | 9
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 199.9m
        Length bp: | 191.8m
        Breadth moulded: | 32.26m
        Depth moulded: | 19.3m
          To main deck: | 19.3m
          To upper deck: | 19.3m
          To other decks: | 16.4m
        Width of double skin: | 2.03m
          Side: | 2.03m
          Bottom: | 1.9m
        Draught: | 12.7m
          Scantling: | 11.0m
          Design: | 39,009gt
        Gross: | 70,605tonnes
        Displacement: | 13,065tonnes
        Lightweight: | 47,171dwt
        Deadweight: | 57,539dwt
          Design: | 0.8746
        Block co-efficient: | 13.9knots
        Speed, service: | 68,539m³
          Grain: | 3,149m³
        Bunkers: | 250.7m³
          Heavy oil: | 162.5m³
          Diesel oil: | 23,019m³
          Gas oil: | 37.2tonnes/day
        Water ballast: | 449tonnes/day
        Daily fuel consumption: | DNV, +1A1
        Main engines
          Model: | MAN 6S50MC-C8.1
          Manufacturer: | STX Heavy Industries
          Number: | 1
          Output of each engine: | 9,960kW x 127rpm
        Propellers
          Fixed/controllable pitch: | Fixed
          Diameter: | 6m
        Diesel-driven alternators
          Number: | L23/30H-S-1539
          Engine make/type: | STX engine/ 6L23/30H
          Output/speed of each set: | 960kW x 900rpm
          Alternator make/type: | Hyundai/ HFC7 508-84K
          Output/speed of each set: | 910kW x 900rpm
        Complement
          Officers: | 11
          Crew: | 13
        Contract date: | 13 December 2010
        Launch/float-out date: | 6 December 2012
        Delivery date: | 9 November 2012
  - title: GIEWONT
    blocks:
      - |
        Shipbuilder: | New Times Shipbuilding Co. Ltd
        Vessel's name: | Giewont
        Hull No.: | 0108001
        Flag: | Bahamas
        IMO number: | 9452593
        Total number of sister ships still on order: | 1
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 229.00m
        Length bp: | 222.82m
        Breadth moulded: | 32.26m
        Depth moulded
          To main deck: | 20.25m
        Draught
          Scantling: | 14.65m
          Design: | 12.50m
        Gross: | 43,506gt
        Displacement: | 93,377tonnes
        Lightweight: | 13,727tonnes
        Deadweight
          Design: | 64,771dwt
          Scantling: | 79,649dwt
        Block co-efficient: | 0.8682
        Speed, service: | 14.28knots
        Cargo capacity
          Grain: | 97,885m³
        Bunkers
          Heavy oil: | 2954m³
          Diesel oil: | 220m³
        Water ballast: | 20,072m³
        | 33,833m³ with No.4 cargo hold
        Daily fuel consumption
          Main engine only: | 38.5tonnes/day
          Auxiliaries: | 2tonnes/day
        Main engine
          Design: | MAN Diesel A/S Denmark
          Model: | Hyundai-MAN B&W 7S50MC-C7
          Manufacturer: | Hyundai Heavy Industry Co
          Number: | 1
          Output of each engine: | 11,060kW
        Propellers
          Number: | 1
          Fixed/controllable pitch: | Fixed
          Diameter: | 6.2m
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | Wartsila Auxpac 645W4L20
          Output/speed of each set: | 680kW/900rpm
          Alternator make/type: | Fenxi ECP34 – 2L/4
          Output/speed of each set: | 806kVA/900rpm
        Complement
          Officers: | 9
          Crew: | 12
        Contract date: | 7 December 2006
        Launch/float-out date: | 19 September 2009
        Delivery date: | 7 January 2010
  - title: CASH
    blocks:
      - |
        Shipbuilder: | SPP Shipbuilding Co., Ltd
        Vessel's name: | Cash
        Hull No: | H1060
        Flag: | Malta
        IMO number: | 9628087
        Total number of sister ships still on order: | 3
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 229.00m
        Length bp: | 223.00m
        Breadth moulded: | 32.26m
        Depth moulded
          To main deck: | 20.20m
          To upper deck: | 20.20m
        Width of double skin
          Side: | 1.50m
          Bottom: | 1.75m
        Draught
          Scantling: | 14.517m
          Design: | 12.20m
        Gross: | 44.619gt
        Displacement: | 94,867tonnes
        Lightweight: | 13,432tonnes
        Deadweight
          Design: | 65,154.2dwt
          Scantling: | 81,434.8dwt
        Block co-efficient: | 0.8699 (design)/ 0.8851 (scantling)
        Speed, service: | 14.92knots
        Cargo capacity
          Bale: | 92,534.8m³
          Grain: | 97,090.7m³
        Bunkers
          Heavy oil: | 2,461m³
          Diesel oil: | 196.6m³ + 240.5m³ (MGO)
        Water ballast: | 22,603m³
        Daily fuel consumption
          Main engine only: | 37.5tonnes/day
          Auxiliaries: | 3 tonnes/day
        Main engine
          Model: | 6S60MC-C(MK8.1)
          Manufacturer: | Doosan Engine
          Number: | 1
          Output of each engine: | 10,450kW x 96rpm
        Propellers
          Number: | 1
          Fixed/controllable pitch: | Fixed
          Diameter: | 7.1m
          Speed: | 96rpm
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | Yanmar/ 6EY 18ALW
          Output/speed of each set: | 660kW x 900rpm
          Alternator make/type: | Taiyo/Fe
          Output/speed of each set: | 600kW x 900rpm
        Complement
          Crew: | 13
        Contract date: | 24 August 2010
        Launch/float-out date: | 5 December 2012
        Delivery date: | 2 May 2013
  - title: PRIME ROSE
    blocks:
      - |
        Shipbuilder: | SPP Shipbuilding Co., Ltd
        Vessel's name: | Prime Rose
        Hull No: | S5093
        Flag: | Marshall Islands
        IMO number: | 9590747
        Total number of sister ships still on order: | 4
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 229.00m
        Length bp: | 223.00m
        Breadth moulded: | 32.26m
        Depth moulded
          To main deck: | 20.20m
          To upper deck: | 20.20m
        Width of double skin
          Bottom: | 1.75m
        Draught
          Scantling: | 14.5m
          Design: | 12.2m
        Gross: | 44,485gt
        Displacement: | 94,867tonnes
        Lightweight: | 13,282tonnes
        Deadweight
          Design: | 65,304dwt
          Scantling: | 81,595dwt
        Block co-efficient: | 0.8851
        Speed, service: | 15.06knots
        Cargo capacity
          Bale: | 92,534m³
          Grain: | 97,090m³
        Bunkers
          Heavy oil: | 2,517m³
          Diesel oil: | 154.7m³
        Water ballast: | 22,612m³
        Daily fuel consumption
          Main engine only: | 43.68tonnes/day
          Auxiliaries: | 3.13tonnes/day
        Main engine
          Design: | Hyundai-MAN B&W
          Model: | 6S60MC-C8.1
          Manufacturer: | Hyundai
          Number: | 1
          Output of each engine: | 10,770kW x 95rpm
        Propellers
          Number: | 1
          Fixed/controllable pitch: | Fixed
          Diameter: | 7.15m
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | Yanmar 6N2IL-SW
          Output/speed of each set: | 745kW x 720rpm
          Alternator make/type: | Nishishiba 3GT4167
          Output/speed of each set: | 680kW x 720rpm
        Complement
          Officers: | 13
          Crew: | 14
        Contract date: | 23 march 2010
        Launch/float-out date: | 19 November 2011
        Delivery date: | 20 February 2012
  - title: LEDA C
    blocks:
      - |
        Shipbuilder: | SPP Shipbuilding Co., Ltd
        Vessel's name: | Leda C
        Hull No: | H-1056
        Flag: | Marshall Islands
        IMO number: | 9583768
        Total number of sister ships still on order: | 1
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 229.00m
        Length bp: | 223.00m
        Breadth moulded: | 32.26m
        Depth moulded
          To upper deck: | 20.20m
        Draught
          Scantling: | 12.20m
          Design: | 14.50m
        Deadweight
          Design: | 65,400dwt
          Scantling: | 81,600dwt
        Speed, service: | 14.4knots @ 90% MCR
        | with 15% sea margin
        Cargo capacity
          Liquid volume: | 97,078m³
        Bunkers
          Heavy oil: | 2517m³
          Diesel oil: | 221.2m³
        Water ballast: | 22,612m³
        Main engines
          Design: | MAN Diesel
          Model: | 6S60MC-C8
          Manufacturer: | STX Heavy Industries Co., Ltd
          Number: | 1
          Output of each engine: | 10,170kW x 93rpm
        Propeller
          Number: | 1
          Fixed/Controllable pitch: | Fixed
          Diameter: | 7.15m
          Speed: | 93rpm
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | STX engine/5L23/30H
          Output/speed of each set: | 650kW x 720rpm
          Alternator make/type: | HHI/HFCS 502-10P
          Output/speed of each set: | 750kVA x 720rpm
        Complement
          Officers: | 15 persons
          Crew: | 9 persons
        Contract date: | March 2010
        Launch/float-out date: | July 2011
        Delivery date: | October 2011
  - title: FRAMURA
    blocks:
      - |
        Shipbuilder: | SPP Shipbuilding
        Vessels name: | Framura
        Hull No: | H1068
        Flag: | Cayman Island
        IMO number: | 9691395
        Total number of sister ships still on order: | nil
      - |
        # TECHNICAL PARTICULARS
        Length oa: | 223.00m
        Length bp: | 217.00m
        Breadth moulded: | 32.26m
        Depth moulded:
          To main deck: | 19.90m
          To upper deck: | 19.90m
        Width of double skin
          Side: | 1.5m
          Bottom: | 1.75m
        Draught
          Scantling: | 14.217m
          Design: | 12.20m
        Gross: | 42,495gt
        Displacement: | 89,871tonnes
        Lightweight: | 13,038tonnes
        Deadweight
          Design: | 63,087dwt
          Scantling: | 76,832dwt
        Block co-efficient: | 0.8673 (Design)
        Speed, service: | 15.01knots
        Cargo capacity
          Bale: | 89,824m³
          Grain: | 91,839.7m³
        Bunkers
          Heavy oil: | 2,347.8m³
          Diesel oil: | 333.4m³
        Water ballast: | 22,305m³
        Daily fuel consumption
          Main engine only: | 37.04tonnes/day
          Auxiliaries: | 3.07tonnes/day
        Main engine
          Model: | 5S60ME-C (MK8.2)
          Manufacturer: | Hyundai Heavy Industries
          Number: | 1
          Output of each engine: | 10,220kW x 94rpm
        Propeller
          Number: | 1
          Fixed/controllable pitch: | Fixed
          Diameter: | 7.15m
          Speed: | 94rpm
        Diesel-driven alternators
          Number: | 3
          Engine make/type: | Yanmar/6EY18ALW
          Output/speed of each set: | 660kW x 900rpm
          Alternator make/type: | Taiyo/FE
          Output/speed of each set: | 600kW x 900rpm
        Complement
          Officers: | 9
          Crew: | 15
        Contract date: | January 2011
        Launch/float-out date: | September 2013
        Delivery date: | January 2014
