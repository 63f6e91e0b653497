Minimize
 z: 4 x1 + x2
Subject To
 r1: 3 x1 + x2 = 3
 r2: 4 x1 + 3 x2 >= 6
 r3: x1 + 2 x2 <= 4
End
