* Two depots hold 70 between them, and the shop needs 80.
NAME SHORT-SUPPLY
ROWS
 N cost
 G shop
COLUMNS
 north cost 4 shop 1
 south cost 6 shop 1
RHS
 need shop 80
BOUNDS
 UP stock north 30
 UP stock south 40
ENDATA
