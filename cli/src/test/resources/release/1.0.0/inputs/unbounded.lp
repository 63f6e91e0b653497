Maximize
 gain: x + y
Subject To
 near: x - y = 1
 least: x + y >= 3
End
