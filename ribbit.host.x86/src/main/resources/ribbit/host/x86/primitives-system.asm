; Primitives for the operating system. They are written out by the list of primitives above, so
; the list here is empty.
; @@(primitives (gen)

; ##exit ; @@(primitive (##exit status)
        sar eax, 1
        push rax
        jmp exit
; )@@

; ##getchar ; @@(primitive (##getchar) (use x86/input)
        xor eax, eax
        jmp read_byte
; )@@

; ##putchar ; @@(primitive (##putchar code) (use x86/output)
        push 2 * 1
        pop rdx
        jmp write_byte
; )@@

; ##stderr-fd ; @@(primitive (##stderr-fd)
        push 2 * 2
        pop rax
        ret
; )@@

; ##stdin-fd ; @@(primitive (##stdin-fd)
        xor eax, eax
        ret
; )@@

; ##stdout-fd ; @@(primitive (##stdout-fd)
        push 2 * 1
        pop rax
        ret
; )@@

; ##get-fd-input-file ; @@(primitive (##get-fd-input-file name) (use x86/open)
        xor edx, edx
        jmp open_file
; )@@

; ##get-fd-output-file ; @@(primitive (##get-fd-output-file name) (use x86/open)
        mov edx, 0o1101                 ; write only, create, truncate
        jmp open_file
; )@@

; ##get-fd-append-file ; @@(primitive (##get-fd-append-file name) (use x86/open x86/file-name)
        call place_name
        mov edx, 0o2101                 ; write only, create, append
        mov r8w, 0o600
        jmp open_with_mode
; )@@

; ##read-char-fd ; @@(primitive (##read-char-fd handle) (use x86/input)
        call read_byte
        jns .done
        lea eax, [rbp + empty_list]
.done:
        ret
; )@@

; ##write-char-fd ; @@(primitive (##write-char-fd code handle) (use x86/output)
        jmp write_byte
; )@@

; ##char-ready-fd? ; @@(primitive (##char-ready-fd? handle)
; @@(feature (and x86/input buffered-io)
        call find_input_buffer
        jb .answer
; )@@
        call flush                      ; @@(feature x86/buffered-output)@@
        shr eax, 1
        push 1                          ; one descriptor, and the event "readable"
        pop rdx
        mov [rdi], eax
        mov [rdi + 4], edx
        mov ecx, edi
        xor r8d, r8d                    ; do not wait
        push 7                          ; poll
        pop rax
        call system_call
        test eax, eax
.answer:
        mov eax, ebp
        jz .done
        add al, true
.done:
        ret
; )@@

; ##close-input-fd ; @@(primitive (##close-input-fd handle) (use x86/close)
; @@(feature (and x86/input buffered-io)
        call find_input_buffer
        mov [rdx + input_held], ecx
; )@@
        jmp close_file
; )@@

; ##close-output-fd ; @@(primitive (##close-output-fd handle) (use x86/close)
        jmp close_file
; )@@

; ##flush ; @@(primitive (##flush)
        call flush                      ; @@(feature x86/buffered-output)@@
        mov eax, ebp
        ret
; )@@

; ##terminal-fd? ; @@(primitive (##terminal-fd? handle)
        shr eax, 1
        xchg eax, ecx
        mov edx, 0x5401                 ; TCGETS
        mov r8d, edi
        push 16                         ; ioctl
        jmp system_test
; )@@

; ##file-exists? ; @@(primitive (##file-exists? name) (use x86/file-name)
        call place_name
        xor edx, edx
        push 21                         ; access
        jmp system_test
; )@@

; ##delete-file ; @@(primitive (##delete-file name) (use x86/file-name)
        call place_name
        push 87                         ; unlink
        pop rax
        call system_call
        mov [rbp + last_error], eax     ; @@(feature ##failure-reason)@@
        jmp has_succeeded
; )@@

; ##failure-reason ; @@(primitive (##failure-reason) (use x86/describe)
        push rsi
        push rdi
        mov edi, output_buffer + output_size ; nothing else is kept there
        push rdi
        mov edx, [rbp + last_error]
        call append_reason
        pop r8
        mov esi, edi
        pop rdi
        lea eax, [rbp + empty_list]
.byte:
        dec esi
        xchg eax, edx
        movzx eax, byte [rsi]
        add eax, eax
        xor ecx, ecx
        call new_rib
        cmp esi, r8d
        jne .byte
        pop rsi
        ret
; )@@

; ##clock ; @@(primitive (##clock kind)
        shr eax, 1
        xchg eax, ecx
        mov edx, edi
        mov eax, 228                    ; clock_gettime
        call system_call
        push qword [rdi]
        mov eax, [rdi + 8]
        xor edx, edx
        mov ecx, 1000
        div ecx
        lea edx, [rbp + empty_list]
        call .prepend
        xchg rax, [rsp]
        xor edx, edx
        mov ecx, 1000000
        div rcx
        xchg rax, [rsp]
        xchg eax, edx
        call .prepend
        xchg eax, edx
        pop rax
.prepend:
        add eax, eax
        xor ecx, ecx
        jmp new_rib
; )@@

; ##command-line ; @@(primitive (##command-line) (use x86/process-strings)
        mov rdx, [rbp + process_stack]
        add rdx, 8
        jmp process_strings
; )@@

; ##environment ; @@(primitive (##environment) (use x86/process-strings)
        mov rdx, [rbp + process_stack]
        mov eax, [rdx]
        lea rdx, [rdx + 8 * rax + 16]
        jmp process_strings
; )@@

; )@@
