\ Every point has x3 above 1e457.
Minimize
 obj: + 2e-112 x0 + 0 x1 + 6 x2 - 8 x3 - 8 x4 + 9e-266 x5
Subject To
 r0: - 7e203 x2 + 9e-255 x3 >= 0
 r1: + 3 x1 - 8 x3 = 0
 r2: + 6e21 x3 + 8 x4 >= 0
 r3: - 5 x1 + 7 x5 = 0
Bounds
 x0 free
 x2 >= 1
 x3 free
 -inf <= x4 <= 2e-255
 x5 free
Generals
 x0
 x2
 x3
 x4
 x5
End
\ pivotlp: objective obj
\ pivotlp: column-lower x0 -2e233
