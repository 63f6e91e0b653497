NAME          features
ROWS
 N  profit
 L  =limit
 G  a+b
 E  end
 G  range
 N  spare
 G  #floor
 G  band
COLUMNS
    my_x      profit    -3
    my_x      =limit    1
    my_x      a+b       1
    my_x      range     1
    my_x      spare     2
    gr__e     profit    -0.1234567890123456
    gr__e     =limit    2
    gr__e     end       1
    gr__e     #floor    1
    MARKER    'MARKER'                 'INTORG'
    2nd       profit    -2
    2nd       a+b       1
    2nd       range     1
    2nd       band      1
    flag      profit    -5
    flag      =limit    0.5
    MARKER    'MARKER'                 'INTEND'
    x[a,"1"]  profit    1
    x[a,"1"]  end       -1
    x[a,"1"]  spare     1
    semi      profit    2
    semi      #floor    1
    MARKER    'MARKER'                 'INTORG'
    lots      profit    -1.5
    lots      range     0.25
    MARKER    'MARKER'                 'INTEND'
    a_name_longer_than_eight profit -1
    a_name_longer_than_eight band 1
    fixed     profit    -4
    fixed     a+b       -1
    unused    profit    0
    constant  profit    -7.5
RHS
    RHS       =limit    14
    RHS       a+b       1
    RHS       end       3
    RHS       range     5
    RHS       #floor    2
    RHS       band      -4
RANGES
    RNG       range     15
    RNG       band      2.5
BOUNDS
 UP BND       my_x      8
 LO BND       gr__e     0.5
 LO BND       2nd       0
 UP BND       2nd       30
 LO BND       flag      0
 UP BND       flag      1
 FR BND       x[a,"1"]
 UP BND       semi      9
 LO BND       lots      0
 UP BND       lots      6
 MI BND       a_name_longer_than_eight
 UP BND       a_name_longer_than_eight -1
 FX BND       fixed     1.25
 FX BND       constant  1
ENDATA
* pivotlp: column my_x my%0020x
* pivotlp: column gr__e gr%00F6%00DFe
