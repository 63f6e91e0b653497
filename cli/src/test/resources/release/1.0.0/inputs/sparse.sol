y 6
