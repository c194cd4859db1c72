(+`0=7 "text"60L,1191B=  line1ofthetext
line2ofthetext
line3ofthetext
line4ofthetext
line5ofthetext
line6ofthetext
line7ofthetext
line8ofthetext
line9ofthetext
line10ofthetext
line11ofthetext
line12ofthetext
line13ofthetext
line14ofthetext
line15ofthetext
line16ofthetext
line17ofthetext
line18ofthetext
line19ofthetext
line20ofthetext
line21ofthetext
line22ofthetext
line23ofthetext=  `1=$ `0=7 -- INSERT --(=7,T=6 T=% E=% anewline=7 -- INSERT --=%*`1(=7 T=%)`0`1


`0R=6 line23ofthetext=( `1`0=7 
=6 line24ofthetext=' `1`0=7 
=6 line25ofthetext=& `1`0=7 /line20=1 `1