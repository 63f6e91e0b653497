# solution_version 1
# problem ""
# status UNBOUNDED
# sense MAXIMIZE
# column_count 2
# row_count 2
# relaxed_columns 0
# column x value 2.0 ray 0.5
# column y value 1.0 ray 0.5
# row near activity 1.0
# row least activity 3.0
