~~~b~G~~`w"text"60L,1191B~``line1ofthetext
line2ofthetext
line3ofthetext
line4ofthetext
line5ofthetext
line6ofthetext
line7ofthetext
line8ofthetext
line9ofthetext
line10ofthetext
line11ofthetext
line12ofthetext
line13ofthetext
line14ofthetext
line15ofthetext
line16ofthetext
line17ofthetext
line18ofthetext
line19ofthetext
line20ofthetext
line21ofthetext
line22ofthetext
line23ofthetext~``~`d~`w-- INSERT --~~b~G~lw~~`w~~ie~`v~~`e~~`eanewline~`w-- INSERT --~je~~b~G~`w~~ie


~~`vline23ofthetext~`h~`w
~`vline24ofthetext~`g~`w
~`vline25ofthetext~`f~`w/line20~`q