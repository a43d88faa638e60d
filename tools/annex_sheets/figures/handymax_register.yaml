ship_type: bulk_carrier
source: Cachaza Vázquez (2018), Annex I
layout: register
sheets:
  - title: INGRID OLDENDORFF
    blocks:
      - |
        9329423
        3EMR9
      - |
        # INGRID OLDENDORFF
        MMSI: 354449000
        Official No: 3321707
      - |
        22,698
        12,674
        37,406
      - |
        Class: NK (AB)
      - |
        2007-10 | Yd No: 1163
        Loa 177.80 (BB) | Br ex 28.66 | Dght 10.850
        Lbp 169.80 | Br md 28.60 | Dpth 15.00
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 46,030; Bale: 45,707
        Compartments: 5 Ho, ER
        Cranes: 4x36t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,061kW(9,600hp) | 14.0kn
        Mitsubishi | 6UEC521A
        1 x 2 Stroke 6 Cy. 520 x 1,600
        AuxGen: 2 x 400kW a.c.
  - title: PAMAKARISTOS
    blocks:
      - |
        8323214
        9HNP7
      - |
        # PAMAKARISTOS
        ex Sea Front -2007
        ex Chettinad Princess -2003
        ex Andhika Fatima -1998
        ex Western Sun -1995
        ex Western Future -1993
        MMSI: 215403000
        Official No: 8165
      - |
        21,941
        12,538
        38,398
        T/cm 47.2
      - |
        Class: LR (IR)
      - |
        1986-09 | Yd No: 2897
        Loa 180.80 (BB) | Br ex 30.54 | Dght 10.929
        Lbp 171.02 | Br md 30.51 | Dpth 15.32
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 46,112; Bale: 44,492
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 9,540kW(12,971hp) | 14.3kn
        Sulzer | 6RTA58
        1 x 2 Stroke 6 Cy. 580 x 1,700
        AuxGen: 3 x 540kW 450V 60Hz
  - title: ANGEL SEA
    blocks:
      - |
        8309361
        3ELQ3
      - |
        # ANGEL SEA
        ex Sea Angel -2007
        ex New Turquoise -1992
        ex Anglo Turquoise -1992
        ex New Turquoise -1990
        ex Sanko Turquoise -1985
        MMSI: 355974000
        Official No: 3308107
      - |
        23,536
        13,340
        39,340
        T/cm 47.4
      - |
        Class: NK
      - |
        1985-04 | Yd No: 874
        Loa 181.03 (BB) | Br ex 31.04 | Dght 11.005
        Lbp 174.02 | Br md 31.01 | Dpth 15.52
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 49,674; Bale: 48,566
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 6,355kW(8,640hp) | 14.0kn
        Sulzer | 6RTA58
        1 x 2 Stroke 6 Cy. 580 x 1,700
        AuxGen: 3 x 400kW 450V 60Hz
  - title: KRITON
    blocks:
      - |
        8906834
        9HMM6
      - |
        # KRITON
        ex Constantinos S -2006
        ex Maritime Jade -1999
        MMSI: 248649000
        Official No: 6698
      - |
        23,274
        13,807
        42,007
      - |
        Class: GL (NK)
      - |
        1990-01 | Yd No: 10123
        Loa 180.00 (BB) | Br ex - | Dght 11.228
        Lbp 172.00 | Br md 30.50 | Dpth 15.80
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 52,125; Bale: 51,118
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 6,230kW(8,470hp) | 14.6kn
        Sulzer | 6RTA52
        1 x 2 Stroke 6 Cy. 520 x 1,800
        AuxGen: 3 x 480kW 440V 60Hz
  - title: HOUMA BELLE
    blocks:
      - |
        8312784
        DYUE
      - |
        # HOUMA BELLE
        ex North Star -2008
        ex Aghia Sophia -2004
        MMSI: 548797000
        Official No: MNLA000711
      - |
        24,524
        14,812
        42,219
        37.7
      - |
        Class: LR
      - |
        1985-03 | Yd No: 1294
        Loa 182.81 (BB) | Br ex 30.54 | Dght 11.235
        Lbp 174.00 | Br md 30.51 | Dpth 15.75
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 54,660; Bale: 49,472
        TEU 600
        Compartments: 5 Ho, ER
        Cranes: 5x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 6,193kW(8,420hp) | 13.5kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy. 600 x 1,944
        AuxGen: 3 x 500kW 450V 60Hz
  - title: CENTURY ACE
    blocks:
      - |
        8323903
        DSNM4
      - |
        # CENTURY ACE
        ex C. Galaxy -2008
        ex Ken Galaxy -2004
        ex Bulk Galaxy -1996
        MMSI: 441396000
        Official No: JJR-048841
      - |
        24,639
        13,871
        42,586
        49.6
      - |
        Class: KR (NK)
      - |
        1985-02 | Yd No: 1297
        Loa 182.81 (BB) | Br ex 30.54 | Dght 11.200
        Lbp 174.00 | Br md 30.51 | Dpth 15.75
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 51,025; Bale: 50,025
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 6,193kW(8,420hp) | 13.5kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy. 600 x 1,944
        AuxGen: 3 x 400kW 450V 60Hz
  - title: HABIBE ANA
    blocks:
      - |
        0309464
        TCJD
      - |
        # HABIBE ANA
        ex Ocean Prize -1997
        ex Kelvin Challenge -1994
        ex Vorras -1991
        ex Philippine Vinta -1988
        ex Western Jay -1985
        MMSI: 271000530
        Official No: 848
      - |
        26,046
        13,684
        43,474
        T/cm 49.6
      - |
        Class: NK TL (LR)
      - |
        1985-05 | Yd No: 525
        Loa 185.84 (BB) | Br ex 30.48 | Dght 11.319
        Lbp 177.00 | Br md 30.40 | Dpth 16.20
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 53,593; Bale: 52,279
        TEU 812
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,120kW(9,680hp) | 14.0kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy, 600 x 1,944
        AuxGen: 3 x 460kW 450V 60Hz
  - title: FANY
    blocks:
      - |
        9075321
        DSQX5
      - |
        # FANY
        ex World Prosper -2002
        MMSI: 440582000
        Official No: JJR-069863
      - |
        25,895
        13,673
        43,598
      - |
        Class: KR (NK)
      - |
        1994-07 | Yd No: 1037
        Loa 185.84 (BB) | Br ex 30.44 | Dght 11.319
        Lbp 177.00 | Br md 30.40 | Dpth 16.20
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 53,594; Bale: 52,280
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,120kW(9,680hp) | 14.0kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy 600 x 1,944
        AuxGen: 4 x 350kW a.c.
  - title: PENG CAI
    blocks:
      - |
        8408533
        BQAM
      - |
        # PENG CAI
        ex Sea Crane -2006
        ex New League -1994
        MMSI: 413238000
      - |
        26,951
        15,848
        46,056
      - |
        Class: CC (NK)
      - |
        1985-02 | Yd No: 1135
        Loa 189.95 (BB) | Br ex - | Dght 11.891
        Lbp 180.02 | Br md 32.21 | Dpth 16.51
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 58,033; Bale: 55,740
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 6,178kW(8,400hp) | 13.3kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy. 600 x 1,944
        AuxGen: 3 x 440kW a.c.
  - title: GREAT MAJESTY
    blocks:
      - |
        8443477
        WVYV7
      - |
        # GREAT MAJESTY
        MMSI: 477674000
        Official No: HK-0467
      - |
        27,251
        15,143
        46,194
        51.8
      - |
        Class: BV
      - |
        1998-01 | Yd No: 1009
        Loa 190.02 (BB) | Br ex - | Dght 11.600
        Lbp 181.00 | Br md 31.00 | Dpth 16.60
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 59,047; Bale: 57,989
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 8,562kW(11,641hp) | 13.5kn
        B&W | 6S50MC
        1 x 2 Stroke 6 Cy. 500 x 1,910
        AuxGen: 3 x 500kW 440/220V 60Hz
  - title: DAKSHINESHWAR
    blocks:
      - |
        8408771
        WVKT
      - |
        # DAKSHINESHWAR
        MMSI: 419084000
        Official No: 2178
      - |
        28,739
        15,763
        47,277
      - |
        Class: IR NV (BV)
      - |
        1987-03 | Yd No: 1043
        Loa 189.01 (BB) | Br ex 30.41 | Dght 11.825
        Lbp 179.46 | Br md 30.04 | Dpth 16.41
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 52,560
        Compartments: 5 Ho, ER
        Cranes: 5x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,944kW(10,801hp) | 14.0kn
        B&W | 6L60MCE
        1 x 2 Stroke 6 Cy. 600 x 1,944
        AuxGen: 3 x 600kW 380V 50Hz,
        1 x 540kW 380V 50Hz
  - title: ALAM AMAN II
    blocks:
      - |
        9117943
      - |
        # ALAM AMAN II
        MMSI: 533683000
        Official No: 328489
      - |
        27,306
        15,810
        47,301
      - |
        Class: GL (NK)
      - |
        2001-06 | Yd No: 671
        Loa 189.90 (BB) | Br ex 31.33 | Dght 11.769
        Lbp 181.00 | Br md 31.00 | Dpth 16.70
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 60,770; Bale: 58,785
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,429kW(10,100hp) | 14.0kn
        B&W | 6S50MC
        1 x 2 Stroke 6 Cy. 500 x 1,910
        AuxGen: 3 x 480kW 110/440V 60Hz
  - title: GUODIAN 9
    blocks:
      - |
        9100205
        VREP2
      - |
        # GUODIAN 9
        ex Pilon -2008
        ex Nordpol -1999
        MMSI: 477163400
        Official No: HK2272
      - |
        29,031
        15,028
        48,218
        54.2
      - |
        Class: CC (LR)
      - |
        1994-09 | Yd No: 726
        Loa 189.85 (BB) | Br ex 32.04 | Dght 11.618
        Lbp 180.00 | Br md 32.00 | Dpth 17.70
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 60,704; Bale: 58,359
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 8,580kW(11,665hp) | 14.0kn
        B&W | 6S50MC
        1 x 2 Stroke 6 Cy. 500 x 1,910
        AuxGen: 3 x 650kW 450V 60Hz
  - title: ORFEAS
    blocks:
      - |
        8103664
        V7FK4
      - |
        # ORFEAS
        ex Baha Karahasan -2003
        ex OMI Missouri -1996
        ex Ogen Missouri -1985
        MMSI: 538001960
        Official No: 1960
      - |
        30,228
        16,216
        48,891
        53.6
      - |
        Class: RI (AB)
      - |
        1983-10 | Yd No: 2792
        Loa 192.01 (BB) | Br ex - | Dght 12.215
        Lbp 183.42 | Br md 32.21 | Dpth 17.61
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 62,835
        Compartments: 5 Ho, ER
        Cranes: 4x25t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 8,164kW(11,100hp) | 14.8kn
        Sulzer | 6RLB66
        1 x 2 Stroke 6 Cy. 660 x 1,400
        AuxGen: 3 x 700kW 450V 60Hz
  - title: DARYA DHYAN
    blocks:
      - |
        9230139
        VRXC5
      - |
        # DARYA DHYAN
        MMSI: 477907000
        Official No: HK-0712
      - |
        27,996
        17,077
        50,149
        T/cm 53.5
      - |
        Class: NK
      - |
        2001-06 | Yd No: 1537
        Loa 189.80 (BB) | Br ex - | Dght 11.925
        Lbp 181.00 | Br md 32.26 | Dph 16.90
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 63,198, Bale: 60,713
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 8,090kW(10,999hp) | 14.0kn
        B&W | 6S50MC-C
        1 x 2 Stroke 6 Cy. 500 x 2,000
        AuxGen: 3 x 480kW a.c.
  - title: KANG YUAN
    blocks:
      - |
        9264453
        VRXU5
      - |
        # KANG YUAN
        MMSI: 477161000
        Official No: HK-0858
      - |
        29,145
        17,716
        50,467
      - |
        Class: CC
      - |
        2002-06 | Yd No: H1292A
        Loa 189.00 (BB) | Br ex - | Dght 12.020
        Lbp 182.00 | Br md 32.26 | Dph 17.00
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Bale: 67,383
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 8,561kW(11,640hp) | 14.5kn
        MAN-B&W | 6S50MC
        1 x 2 Stroke 6 Cy. 500 x 1,910
  - title: KANG ZHONG
    blocks:
      - |
        9264441
        VRXQ8
      - |
        # KANG ZHONG
        MMSI: 477075000
        Official No: HK-0830
      - |
        29,145
        17,716
        50,508
      - |
        Class: CC
      - |
        2002-04 | Yd No: H1291A
        Loa 189.90 (BB) | Br ex 32.26 | Dght 12.020
        Lbp 182.00 | Br md 32.26 | Dph 17.00
        Welded, 1 dk
      - |
        (A21A2BC) Bulk Carrier
        Grain: 67,383
        Compartments: 5 Ho, ER
        Cranes: 4x30t
      - |
        1 oil engine driving 1 FP propeller
        Total Power: 7,900kW(10,741hp) | 14.5kn
        MAN-B&W | 6S50MC
        1 x 2 Stroke 6 Cy. 500 x 1,910
