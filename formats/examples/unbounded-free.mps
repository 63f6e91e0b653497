* The free column y can fall for ever while x rises.
NAME FREE-FALL
ROWS
 N cost
 E link
COLUMNS
 x cost 1 link 1
 y cost 2 link 1
RHS
 rhs link 5
BOUNDS
 FR bounds y
ENDATA
