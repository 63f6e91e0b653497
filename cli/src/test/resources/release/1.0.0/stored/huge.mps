NAME
ROWS
 N  cost
 G  least
COLUMNS
    x         cost      1
    x         least     1
RHS
    RHS       least     1
ENDATA
* pivotlp: column-upper x 1e25
