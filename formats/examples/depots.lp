\ Open depots, and send whole trucks from them to three towns, at the least cost.
Minimize
 cost: 90 open_north + 70 open_south + 60 open_east
   + 11 north_a + 14 north_b + 22 north_c
   + 19 south_a + 12 south_b + 13 south_c
   + 16 east_a + 21 east_b + 10 east_c
Subject To
 town_a: 8 north_a + 6 south_a + 5 east_a >= 27
 town_b: 8 north_b + 6 south_b + 5 east_b >= 20
 town_c: 8 north_c + 6 south_c + 5 east_c >= 23
 north: north_a + north_b + north_c - 8 open_north <= 0
 south: south_a + south_b + south_c - 9 open_south <= 0
 east: east_a + east_b + east_c - 7 open_east <= 0
Binary
 open_north open_south open_east
General
 north_a north_b north_c south_a south_b south_c east_a east_b east_c
End
