Maximize
 profit: 3 x + 5 a_very_long_column_name - z + 0 w
Subject To
 a: x <= 4
 a_very_long_row_name: 3 a_very_long_column_name <= 13
 c: 3 x + 2 a_very_long_column_name <= 18
 e: w - x = 1
Bounds
 w free
 z <= 5
Generals
 x a_very_long_column_name z w
End
