\ The first two rows add up to x + y <= 4.
Minimize
 cost: x + y
Subject To
 first: 2 x + y <= 6
 second: x + 2 y <= 6
 total: x + y >= 5
End
