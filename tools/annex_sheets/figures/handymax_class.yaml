ship_type: bulk_carrier
source: Cachaza Vázquez (2018), Annex I
layout: printout
sheets:
  - title: OCEAN SAFINA
    blocks:
      - |
        Last update : | 26 Mar 2018
        Classification No. : | 979276
        IMO No. : | 9138862
        Official No. : | 43697-PEXT-2
        Signal Letters : | 3FHW2
        Flag : | Panama
        Port of Registry : | Panama
        Ship's Name : | OCEAN SAFINA
        Former Name 1 : | AEOLOS
        Registered Owner 1 : | AKIJ SHIPPING LINE LTD.
        Type of Ship -Purpose(intended service) : | BULK CARRIER
      - |
        Tonnage Gross (Registered) : | 25,982
        Tonnage Net (Registered) : | 14,834
        Tonnage Gross (Local) : | --
        Tonnage Net (Local) : | --
        Tonnage Gross (TM69) : | 25,982
        Tonnage Net (TM69) : | 14,834
        Deadweight : | 45,736
        Summer Freeboard (mm) : | 4,917
        Summer Draught (m) : | 11.620
        Lf (m) : | 178.080
        Continuous Max. Speed (kt) (Sea Trial) : | --
        Equipment No. : | 2,648
        Overall Length (m) : | 185.740
        Moulded LxBxD (m) : | 177.000 x 30.400 x 16.500
        Registered LxBxD (m) : | 178.080 x 30.400 x 16.500
        Cargo Capacity (m3 / No. of Containers, etc.) : | B 55,564.00 G 57,208.00
        No. of Passengers : | --
        Capacity of Tanks (m3) : | FO 1,790.00 FW 389.00
        No. & Kind of Engines : | 1D : 2 SA 6 CY
          Bore x Stroke (mm) : | 500.0 x 1,910.0
          Power (kW) : | 7,171
          Revolution (rpm) : | 120.0
          Manufacturer : | MITSUI ENGINEERING & SHIPBUILDING CO., LTD. TAMANO WORKS
        No. & Kind of Boilers : | 1 AUX VB
          Pressure (MPa) : | 0.60
          Evaporation : | 1.80 (ton/h)
        No. & Capacity of Generators (kVA) : | 4 AC 1,600
        Kind of Propeller Shaft : | 1B
          No. & Shaft Diameter (mm) : | 1 x 500
        Shipbuilder : | HASHIHAMA SHIPBUILDING CO., LTD.
        Hull No. : | 1098
        Date of Keel Lay : | 05 Apr 1997
        Date of Launch : | 12 Jun 1997
        Date of Build : | 29 Sep 1997
        Date of Conversion : | --
  - title: MARVEL
    blocks:
      - |
        Last update : | 28 Jun 2018
        Classification No. : | 010404
        IMO No. : | 9225524
        Official No. : | 17190
        Signal Letters : | D5JS6
        Flag : | Liberia
        Port of Registry : | Monrovia
        Ship's Name : | MARVEL
        Former Name 1 : | ELECTRA
        Registered Owner 1 : | MARVELOUS SHIPPING CORPORATION
        Type of Ship -Purpose(intended service) : | BULK CARRIER
      - |
        Tonnage Gross (Registered) : | 28,085
        Tonnage Net (Registered) : | 16,065
        Tonnage Gross (Local) : | --
        Tonnage Net (Local) : | --
        Tonnage Gross (TM69) : | 28,085
        Tonnage Net (TM69) : | 16,065
        Deadweight : | 48,893
        Summer Freeboard (mm) : | 4,922
        Summer Draught (m) : | 11.623
        Lf (m) : | 181.710
        Continuous Max. Speed (kt) (Sea Trial) : | 15.9
        Equipment No. : | 2,857
        Overall Length (m) : | 189.960
        Moulded LxBxD (m) : | 181.000 x 32.200 x 16.500
        Registered LxBxD (m) : | 181.000 x 32.200 x 16.500
        Cargo Capacity (m3 / No. of Containers, etc.) : | B 59,844.00 G 61,553.00
        No. of Passengers : | --
        Capacity of Tanks (m3) : | FO 2,198.00 FW 283.00
        No. & Kind of Engines : | 1D : 2 SA 6 CY
          Bore x Stroke (mm) : | 480.0 x 2,000.0
          Power (kW) : | 7,700
          Revolution (rpm) : | 117.0
          Manufacturer : | DIESEL UNITED
        No. & Kind of Boilers : | 1 AUX VB
          Pressure (MPa) : | 0.69
          Evaporation : | 3.00 (ton/h)
        No. & Capacity of Generators (kVA) : | 4 AC 2,050
        Kind of Propeller Shaft : | 1B
          No. & Shaft Diameter (mm) : | 1 x 470
        Shipbuilder : | Ishikawajima-Harima Heavy Industries Co., Ltd. Tokyo Shipyard
        Hull No. : | 3138
        Date of Keel Lay : | 14 Jun 2000
        Date of Launch : | 15 Nov 2000
        Date of Build : | 19 Feb 2001
        Date of Conversion : | --
  - title: PAPAYIANNIS
    blocks:
      - |
        Last update : | 7 Jun 2018
        Classification No. : | 019071
        IMO No. : | 9216690
        Official No. : | 4965
        Signal Letters : | V7AC6
        Flag : | Marshall Islands
        Port of Registry : | Majuro
        Ship's Name : | PAPAYIANNIS
        Former Name 1 : | CURIA
        Registered Owner 1 : | ANDROS FOREVER SHIPPING CO. S.A.
        Type of Ship -Purpose(intended service) : | BULK CARRIER
      - |
        Tonnage Gross (Registered) : | 28,691
        Tonnage Net (Registered) : | 17,592
        Tonnage Gross (Local) : | --
        Tonnage Net (Local) : | --
        Tonnage Gross (TM69) : | 28,691
        Tonnage Net (TM69) : | 17,592
        Deadweight : | 51,029
        Summer Freeboard (mm) : | 4,789
        Summer Draught (m) : | 11.915
        Lf (m) : | 182.980
        Continuous Max. Speed (kt) (Sea Trial) : | 16.1
        Equipment No. : | --
        Overall Length (m) : | 189.990
        Moulded LxBxD (m) : | 182.980 x 32.260 x 16.670
        Registered LxBxD (m) : | 182.000 x 32.260 x 16.670
        Cargo Capacity (m3 / No. of Containers, etc.) : | B 64,162.00 G 65,414.00
        No. of Passengers : | --
        Capacity of Tanks (m3) : | FO 1,780.00 FW 277.00
        No. & Kind of Engines : | 1D : 2 SA 6 CY
          Bore x Stroke (mm) : | 500.0 x 2,000.0
          Power (kW) : | 8,384
          Revolution (rpm) : | 107.0
          Manufacturer : | Kawasaki Heavy Industries, Ltd.
        No. & Kind of Boilers : | 1 AUX VB
          Pressure (MPa) : | 0.69
          Evaporation : | 2.35 (ton/h)
        No. & Capacity of Generators (kVA) : | 4 AC 1,786
        Kind of Propeller Shaft : | 1B
          No. & Shaft Diameter (mm) : | 1 x 475
        Shipbuilder : | Oshima Shipbuilding Co., Ltd.
        Hull No. : | 10293
        Date of Keel Lay : | 22 Sep 2000
        Date of Launch : | 25 Nov 2000
        Date of Build : | 16 Jan 2001
        Date of Conversion : | --
