
; ---- System calls on a descriptor, and what is said when one fails ----

; @@(feature (or checked (not optimize/smallest)) (use x86/patience))@@
; @@(feature (or checked (not (or optimize/smallest essential-only))) (use x86/reasons))@@
; @@(feature (and checked x86/faults) (use x86/file-faults))@@

; @@(feature (or x86/input x86/output x86/close) (use x86/file-call)
; Reads, writes or closes the descriptor in ecx, as system_call would, and sets the flags from the
; result. If there are reasons to give, it keeps ecx and leaves a failure to its caller.
file_call:
        call system_call                ; @@(feature (not x86/patience))@@
; @@(feature x86/patience
        push rcx
        push rax
        call system_call
; @@(feature x86/interrupts
        cmp eax, -4                     ; EINTR: a read is given up, and a write goes on
        jne .undisturbed
        cmp dword [rsp], 0
        je interrupted
        mov eax, -11
.undisturbed:
; )@@
        cmp eax, -11                    ; EAGAIN: someone has made the descriptor non-blocking
        jne .finished
        pop rax
        push rsp                        ; the saved descriptor serves as the structure for poll
        pop rcx
        push rax
        push rdx
        push r8
        lea eax, [rax + 2 * rax + 1]    ; POLLIN for read, which is call 0, and POLLOUT for write
        mov [rcx + 4], eax
        push 1
        pop rdx
        or r8d, -1                      ; for as long as it takes
        mov al, 7                       ; poll
        call system_call
        pop r8
        pop rdx
        pop rax
        pop rcx
        jmp file_call
.finished:
        pop rcx
        push 141 - 256                  ; what a shell reports after SIGPIPE, in a status's 8 bits
        cmp eax, -32                    ; EPIPE: that signal is being ignored
        je exit_at_once
        pop rcx
        pop rcx
; )@@
        test eax, eax
        js .failed                      ; @@(feature (not x86/reasons))@@
        ret
; @@(feature (not x86/reasons)
.failed:
        call fail_at_once
        db .end - .text
.text:  db "I/O error", 10
.end:
; )@@
; )@@

; Each of these takes the result of file_call in eax, and the descriptor in ecx. Nothing is buffered.
; @@(feature x86/file-faults
; @@(feature x86/input
read_failed:
        push 2 * 6
        jmp file_fault
; )@@
; @@(feature x86/close
close_failed:
        push 2 * 7
        jmp file_fault
; )@@
write_failed:
        push 2 * 3
file_fault:
        mov [rbp + last_error], eax
        lea eax, [rcx + rcx]
        jmp fault
; )@@

; @@(feature (and x86/reasons x86/file-call (not x86/file-faults)) (use x86/describe)
; @@(feature x86/input
read_failed:
        call fail_with_reason
        db "error: read: cannot read from standard input: ", end_of_text ; @@(feature checked)@@
        db "cannot read: ", end_of_text ; @@(feature (not checked))@@
; )@@
; @@(feature x86/close
close_failed:
        call fail_with_reason
        db "error: close: "             ; @@(feature checked)@@
        db "cannot close: ", end_of_text
; )@@
; @@(feature x86/output
write_failed:
        call fail_with_reason
        db "error: write: cannot write to standard output: ", end_of_text ; @@(feature checked)@@
        db "cannot write: ", end_of_text ; @@(feature (not checked))@@
; )@@

; Prints the text at the return address and the reason for the failure in eax, and exits.
fail_with_reason:
        pop rsi
        push rdi
        xchg eax, edx
        call append_text
        call append_reason
        mov al, 10
        stosb
        pop rdx
        sub edi, edx
        mov r8d, edi
        jmp fail_with_message
; )@@

; @@(feature (or x86/describe debug)
; Puts the digits of eax, which is not negative, at rdi, and moves that on.
append_number:
        push 10
        pop rcx
        cdq
        div ecx
        push rdx
        test eax, eax
        jz .last_digit
        call append_number
.last_digit:
        pop rax
        add al, '0'
        stosb
        ret
; )@@

; @@(feature x86/describe
; A text is ASCII, and ends with any negative byte.
end_of_text     equ -128

; Puts the reason for the failure in edx at rdi, and moves that on. Changes rsi.
append_reason:
        mov esi, reasons
; @@(feature checked
.search:
        lodsb
        movsx eax, al
        cmp al, end_of_text
        je .unknown
        cmp eax, edx
        jne .search
        jmp append_text
.unknown:
; )@@
        call append_text
        xchg eax, edx
        neg eax
        jmp append_number

; Copies the text at rsi to rdi, and moves both on.
append_text:
        lodsb
        stosb
        test al, al
        jns append_text
        dec edi
        ret

; The C library's words, each after the result that it explains. Any other is given by its number.
reasons:
; @@(feature checked
        db -1, "Operation not permitted"
        db -5, "Input/output error"
        db -9, "Bad file descriptor"
        db -22, "Invalid argument"
        db -104, "Connection reset by peer"
        db -21, "Is a directory"        ; @@(feature (or x86/input x86/open ##delete-file))@@
; @@(feature x86/output
        db -27, "File too large"
        db -28, "No space left on device"
        db -122, "Disk quota exceeded"
; )@@
; @@(feature (or x86/open ##delete-file)
        db -2, "No such file or directory"
        db -6, "No such device or address"
        db -12, "Cannot allocate memory"
        db -13, "Permission denied"
        db -16, "Device or resource busy"
        db -19, "No such device"
        db -20, "Not a directory"
        db -23, "Too many open files in system"
        db -24, "Too many open files"
        db -26, "Text file busy"
        db -30, "Read-only file system"
        db -36, "File name too long"
        db -40, "Too many levels of symbolic links"
        db -95, "Operation not supported"
        db -116, "Stale file handle"
; )@@
        db end_of_text
; )@@
        db "errno ", end_of_text
; )@@
