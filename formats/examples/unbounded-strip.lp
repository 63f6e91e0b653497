\ The feasible set is a strip that runs along x = y.
Maximize
 gain: x + y
Subject To
 strip: -1 <= x - y <= 2
End
