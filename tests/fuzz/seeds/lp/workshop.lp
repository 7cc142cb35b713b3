\ A workshop
Maximize
 gain: 2.5 chairs + 4 tables - 3 open + 10
Subject To
 wood: 1.5 chairs + 4 tables - 13.27 open <= 0
 mix: 0 <= chairs - 2 tables <= 3
Bounds
 -inf <= chairs
 tables <= 3.7
General
 chairs tables
Binary
 open
End
