; Ends a program that has no handler for faults.
; @@(feature (and arity-check (not x86/faults))
wrong_count:
        call fail
        db .end - .text
.text:
        db "error: "                    ; @@(feature checked)@@
        db "wrong number of arguments", 10
.end:
; )@@

