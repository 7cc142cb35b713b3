Maximize
 profit: 3.5 bread + 2.25 cake - 4 oven + 7.5
Subject To
 flour: 0.5 bread + 0.4 cake <= 5.1
 heat: bread - 8 oven <= 0
Bounds
 cake <= 6
Generals
 cake
Binaries
 oven
End
