\ The dual of that near ray: multipliers cancel the column y7 to 1e-33 of its terms, but not to zero.
Minimize
 obj: y7
Subject To
 x13: y4 - 1.0086831000669536 y5 + 1.439192334646895 y7 <= 0
 x15: y5 - 1.4268032591716522 y7 <= 0
 x18: - 2.7755575615628914e-17 y4 - y5 + 1.4268032591716522 y7 <= -0.1
End
