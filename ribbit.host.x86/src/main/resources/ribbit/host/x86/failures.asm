; What ends a program that has no handler for faults.
out_of_memory:                          ; @@(feature (not x86/faults))@@
no_memory:
        call fail
        db .end - .text
.text:
        db "error: "                    ; @@(feature checked)@@
        db "out of memory", 10
.end:

; @@(feature (and arity-check (not x86/faults))
wrong_count:
        call fail
        db .end - .text
.text:
        db "error: "                    ; @@(feature checked)@@
        db "wrong number of arguments", 10
.end:
; )@@
