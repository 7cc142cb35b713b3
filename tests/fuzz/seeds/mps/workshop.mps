NAME workshop
OBJSENSE MAX
ROWS
 N gain
 L wood
 E mix
COLUMNS
 M 'MARKER' 'INTORG'
 chairs gain 2.5 wood 1.5
 chairs mix 1
 tables gain 4 wood 4
 tables mix -2
 M 'MARKER' 'INTEND'
RHS
 B wood 13.27 gain -10
RANGES
 R mix 3
BOUNDS
 PL X chairs
 UP X tables 3.7
ENDATA
