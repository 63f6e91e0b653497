x 4
y 6
