# solution_version 1
# problem features
# status OPTIMAL
# sense MAXIMIZE
# objective 60.74691357802469
# column_count 10
# row_count 7
# relaxed_columns 4
"my x" 8.0
größe 2.0
2nd 10.5
flag 1.0
x[a,"1"] -1.0
semi 0.0
lots 6.0
a_name_longer_than_eight -12.0
fixed 1.25
unused 0.0
# column "my x" reduced_cost 2.0 basis AT_UPPER
# column größe reduced_cost 0.0 basis BASIC
# column 2nd reduced_cost 0.0 basis BASIC
# column flag reduced_cost 5.0 basis AT_UPPER
# column x[a,"1"] reduced_cost 0.0 basis BASIC
# column semi reduced_cost -1.1234567890123457 basis AT_LOWER
# column lots reduced_cost 1.25 basis AT_UPPER
# column a_name_longer_than_eight reduced_cost 0.0 basis BASIC
# column fixed reduced_cost 4.0 basis AT_UPPER
# column unused reduced_cost 0.0 basis AT_LOWER
# row =limit activity 12.5 dual 0.0 basis BASIC
# row a+b activity 17.25 dual 0.0 basis BASIC
# row end activity 3.0 dual 1.0 basis AT_UPPER
# row range activity 20.0 dual 1.0 basis AT_UPPER
# row spare activity 15.0 dual 0.0 basis BASIC
# row "#floor" activity 2.0 dual -0.8765432109876544 basis AT_LOWER
# row band activity -1.5 dual 1.0 basis AT_UPPER
