\ Unbounded by the 12th digit of a cost. The first vertex misses r12, so it cannot stand in as an optimum.
Minimize
 obj: + 0 x1 + 0 x2 + 29.41631574066007 x13 + 0 x14 - 29.416315740689488 x20
 + 0 x25
Subject To
 r1: + x1 <= 2981.4913417470443
 r2: + x2 <= 8019.020742997909
 r4: + x14 <= 2567.0366159066666
 r7: + x13 + x14 - x20 >= 5140.315886697216
 r12: + 1.7763568394002505e-15 x14 - 100000000 x25 <= 0
 r16: + 1.9168575816876312 x1 + 0.9655248469876985 x2 >= 13457
Bounds
 0 <= x25 <= 1
End
