Maximize
 total: x
Subject To
 a: x <= 60
End
