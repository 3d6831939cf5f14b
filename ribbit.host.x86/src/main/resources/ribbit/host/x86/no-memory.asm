; Ends a program that has no handler for faults, or no memory to call it with.
out_of_memory:                          ; @@(feature (not x86/faults))@@
no_memory:
        call fail
        db .end - .text
.text:
        db "error: "                    ; @@(feature checked)@@
        db "out of memory", 10
.end:
