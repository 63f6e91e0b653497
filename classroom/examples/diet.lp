Minimize
 cost: 2 oats + 3 milk
Subject To
 energy: oats + milk >= 4
 protein: oats + 3 milk >= 6
End
