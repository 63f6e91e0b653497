NAME
ROWS
 N  obj
 G  need
 L  room
COLUMNS
    x         need      1
    x         room      1
    y         need      2
    y         room      1
RHS
    RHS       need      10
    RHS       room      4
BOUNDS
 FR BND       x
 MI BND       y
 UP BND       y         3
ENDATA
* pivotlp: objective obj
