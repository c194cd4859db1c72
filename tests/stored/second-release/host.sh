# The host of script.txt. It takes a text, answers a lent line, and sends one block by XMODEM.
stty raw -echo
printf 'CONNECT 2400\r\nReady\r\n'
printf 'Got %s\r\n' "$(head -c 5)"
printf 'Lent %s\r\n' "$(head -c 5)"
head -c 1 >/dev/null
# 128 times the letter A, whose CRC is 1CCE.
printf '\001\001\376%s\034\316' "$(printf '%128s' '' | tr ' ' A)"
while [ "$(head -c 1)" = C ]; do :; done
printf '\004'
while [ "$(head -c 1)" = "$(printf '\025')" ]; do printf '\004'; done
head -c 1 >/dev/null
printf 'Bye'
exit 3
