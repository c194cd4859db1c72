[?1h=[1;24r[m[m[0m[H[J[24;1H"text" 60L, 1191B[2;1H½[6n[2;1H  [3;1HPzz\[0%m[6n[3;1H           [1;1H[1;1Hline 1 of the text
line 2 of the text[2;19H[K[3;1Hline 3 of the text[3;19H[K[4;1Hline 4 of the text
line 5 of the text
line 6 of the text
line 7 of the text
line 8 of the text
line 9 of the text
line 10 of the text
line 11 of the text
line 12 of the text
line 13 of the text
line 14 of the text
line 15 of the text
line 16 of the text
line 17 of the text
line 18 of the text
line 19 of the text
line 20 of the text
line 21 of the text
line 22 of the text
line 23 of the text[1;1H[5;1H[24;1H[1m-- INSERT --[0m[24;13H[K[24;1H[K[6;10H[6;23r[6;1H[L[1;24r[6;1Ha new line[24;1H[1m-- INSERT --[6;11H[0m[24;1H[K[6;10H


[9;23r[23;1H
[1;24r[23;1Hline 23 of the text[9;1H[1;23r[23;1H
[1;24r[23;1Hline 24 of the text[8;1H[1;23r[23;1H
[1;24r[23;1Hline 25 of the text[7;1H[24;1H/line 20[18;1H