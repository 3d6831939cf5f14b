; @@(feature (and recursion (not x86/faults))
too_deep:
        call fail
        db .end - .text
.text:  db "error: the recursion is too deep", 10
.end:
; )@@

; Ends a program that has no handler for faults, or no memory to call it with.
out_of_memory:                          ; @@(feature (not x86/faults))@@
no_memory:
        call flush                      ; @@(feature x86/buffered-output)@@
; Ends one that does not even have its buffers.
no_address_space:
        call fail_at_once
        db .end - .text
.text:
        db "error: "                    ; @@(feature checked)@@
        db "out of memory", 10
.end:
