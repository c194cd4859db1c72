#!/bin/sh
# Stands in for an old order system: one block-mode form on a Visual 200.
# Fill in an order's number and press SEND, and it fills in the rest.
stty -echo
form() {
    # Lock the keyboard, fill the page with background, and write the fields as foreground.
    printf '\033h\033H\033u'
    printf '\0334Order \0333%-4s\0334  Customer \0333%-16s\0334  Due \0333%-8s\0334' "$1" "$2" "$3"
    printf '\033Y" %s' "$4"
    # Block mode, the cursor in the first field, and the keyboard free again.
    printf '\033m\0333\033Y &\033l'
}
form '' '' '' 'Enter an order number'
while read -r order rest; do
    case $order in
        1041) form "$order" 'Acme Tooling' 1290.00 "Found $order" ;;
        1042) form "$order" 'Harbour Marine' 87.50 "Found $order" ;;
        *) form "$order" '' '' "No order $order" ;;
    esac
done
