NAME features
OBJSENSE
    MAX
ROWS
 N profit
 L =limit
 G a+b
 E end
 L range
 N spare
 G #floor
 E band
COLUMNS
 my_x profit 3 =limit 1
 my_x a+b 1 spare 2
 my_x range 1
 größe profit 0.1234567890123456 =limit 2
 größe end 1 #floor 1
 MARKER 'MARKER' 'INTORG'
 2nd profit 2 range 1
 2nd a+b 1 band 1
 flag profit 5 =limit 0.5
 MARKER 'MARKER' 'INTEND'
 x[a,"1"] profit -1 end -1
 x[a,"1"] spare 1
 semi profit -2 #floor 1
 lots profit 1.5 range 0.25
 a_name_longer_than_eight profit 1 band 1
 fixed profit 4 a+b -1
 unused profit 0
RHS
 RHS profit -7.5 =limit 14
 RHS a+b 1 end 3
 RHS range 20 #floor 2
 RHS band -4
RANGES
 RNG range 15 band 2.5
BOUNDS
 UP BND my_x 8
 LO BND größe 0.5
 UP BND 2nd 30
 BV BND flag
 FR BND x[a,"1"]
 LO BND semi 2
 SC BND semi 9
 LO BND lots 3
 SI BND lots 6
 MI BND a_name_longer_than_eight
 UP BND a_name_longer_than_eight -1
 FX BND fixed 1.25
ENDATA
* pivotlp: column my_x my%0020x
