\ Problem name: features
Maximize
 profit: + 3 my_x + 0.1234567890123456 größe + 2 _2nd + 5 flag - x_a,"1"_
 - 2 _semi + 1.5 lots + a_name_longer_than_eight + 4 fixed + 0 unused + 7.5
Subject To
 _limit: + my_x + 2 größe + 0.5 flag <= 14
 a_b: + my_x + _2nd - fixed >= 1
 _end: + größe - x_a,"1"_ = 3
 range: + my_x + _2nd + 0.25 lots >= 5
 range_upper: + my_x + _2nd + 0.25 lots <= 20
 spare: + 2 my_x + x_a,"1"_ >= -1e30
 #floor: + größe + _semi >= 2
 band: + _2nd + a_name_longer_than_eight >= -4
 band_upper: + _2nd + a_name_longer_than_eight <= -1.5
Bounds
 0 <= my_x <= 8
 größe >= 0.5
 0 <= _2nd <= 30
 0 <= flag <= 1
 x_a,"1"_ free
 2 <= _semi <= 9
 3 <= lots <= 6
 -inf <= a_name_longer_than_eight <= -1
 fixed = 1.25
Generals
 _2nd
 flag
 lots
Semi-Continuous
 _semi
 lots
End
\ pivotlp: row _limit =limit
\ pivotlp: row a_b a+b
\ pivotlp: row _end end
\ pivotlp: range range range_upper
\ pivotlp: range band band_upper
\ pivotlp: column my_x my%0020x
\ pivotlp: column _2nd 2nd
\ pivotlp: column x_a,"1"_ x[a,"1"]
\ pivotlp: column _semi semi
