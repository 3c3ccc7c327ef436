Values and derivatives at four points
4 2.0 6.0                      : m, xmin, xmax
0 1 0 2                        : ip
2.0 4.0 5.0 6.0                : x
1.0 2.0 -1.0 1.0 2.0 4.0 -2.0  : y
