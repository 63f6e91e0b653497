Minimize
 cost: x + y
Subject To
 need: x + 2 y >= 10
 room: x + y <= 4
Bounds
 y <= 3
End
