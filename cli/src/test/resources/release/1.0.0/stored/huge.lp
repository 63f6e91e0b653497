Minimize
 cost: + x
Subject To
 least: + x >= 1
End
\ pivotlp: column-upper x 1e25
