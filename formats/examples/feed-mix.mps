* Free MPS: the cheapest 100 kg of feed, with a ranged row and bounds.
NAME FEED-MIX
ROWS
 N cost
 E weight
 G protein
COLUMNS
 barley cost 2 weight 1
 barley protein 0.1
 soybean_meal cost 5 weight 1
 soybean_meal protein 0.5
RHS
 limits weight 100 protein 20
RANGES
 spread protein 10
BOUNDS
 UP stock barley 70
ENDATA
