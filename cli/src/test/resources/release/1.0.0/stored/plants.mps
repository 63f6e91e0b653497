NAME
OBJSENSE
    MAX
ROWS
 N  profit
 L  a
 L  b
 L  c
COLUMNS
    x         profit    3
    x         a         1
    x         c         3
    y         profit    5
    y         b         2
    y         c         2
RHS
    RHS       a         4
    RHS       b         12
    RHS       c         18
ENDATA
