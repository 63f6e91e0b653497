* Fixed MPS: names hold spaces, and the objective is maximised.
NAME          WORKSHOP
OBJSENSE
    MAX
ROWS
 N  PROFIT
 L  SAW TIME
 L  OAK USED
COLUMNS
    TABLE A   PROFIT              30   SAW TIME             2
    TABLE A   OAK USED             1
    CHAIR B   PROFIT              20   SAW TIME             1
    CHAIR B   OAK USED             1
RHS
              SAW TIME           100   OAK USED            80
ENDATA
