Minimize
 obj: + 0 x + 0 y
Subject To
 need: + x + 2 y >= 10
 room: + x + y <= 4
Bounds
 x free
 -inf <= y <= 3
End
\ pivotlp: objective obj
