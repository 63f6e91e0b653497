# solution_version 1
# problem ""
# status INFEASIBLE
# sense MINIMIZE
# column_count 2
# row_count 2
# relaxed_columns 0
# row need farkas 1.0
# row room farkas -1.0
