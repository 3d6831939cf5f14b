
; ---- System calls, and the process's start and end ----

; Makes system call eax with the arguments rcx, rdx and r8, and then r10. Keeps rdx.
system_call:
        push rdi
        push rsi
        push rdx
        push rcx
        pop rdi
        push rdx
        pop rsi
        mov edx, r8d
        syscall
        pop rdx
        pop rsi
        pop rdi
        ret

; @@(feature (or ##terminal-fd? x86/file-name)
; Makes the system call whose number is on the machine's stack, and says whether it succeeded.
system_test:
        pop rax
        call system_call
; Says whether the result in eax is that of a success.
has_succeeded:
        test eax, eax
        mov eax, ebp
        jnz .done
        add al, true
.done:
        ret
; )@@

; Prints the message at the return address, which starts with its length, and exits.
fail:
        call flush                      ; @@(feature x86/buffered-output)@@
fail_at_once:
        pop rdx
        movzx r8d, byte [rdx]
        inc edx
; Likewise, with the r8d bytes at rdx.
fail_with_message:
        push 2
        pop rcx
        push 1                          ; write
        pop rax
        call file_call                  ; @@(feature (and x86/reasons x86/file-call))@@
        call system_call                ; @@(feature (not (and x86/reasons x86/file-call)))@@
        push 70
        jmp exit_at_once

halt:
        push 0
; Exits with the status on top of the machine's stack.
exit:
        call flush                      ; @@(feature x86/buffered-output)@@
; @@(location end)@@
exit_at_once:
        pop rdi
        push 60                         ; exit
        pop rax
        syscall

; @@(feature x86/process-strings
; Gives the list of the strings, each a list of bytes, in the array at rdx that ends with null.
process_strings:
        lea eax, [rbp + empty_list]
        mov r8, [rdx]
        test r8, r8
        jz .done
        push rdx
        mov r9, r8
.find_end:
        cmp byte [r9], 0
        lea r9, [r9 + 1]
        jne .find_end
        dec r9
.byte:
        cmp r9, r8
        je .others
        dec r9
        xchg eax, edx
        movzx eax, byte [r9]
        add eax, eax
        xor ecx, ecx
        call new_rib
        jmp .byte
.others:
        pop rdx
        push rax
        add rdx, 8
        call process_strings
        xchg eax, edx
        pop rax
        xor ecx, ecx
        jmp new_rib
.done:
        ret
; )@@
