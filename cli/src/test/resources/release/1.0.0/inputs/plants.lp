Maximize
 profit: 3 x + 5 y
Subject To
 a: x <= 4
 b: 2 y <= 12
 c: 3 x + 2 y <= 18
End
