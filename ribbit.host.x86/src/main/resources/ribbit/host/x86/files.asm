
; ---- Input and output. A handle is a file descriptor, as a value ----

; @@(feature x86/close
; Closes the handle in eax.
close_file:
        call flush                      ; @@(feature x86/buffered-output)@@
        shr eax, 1
        xchg eax, ecx
        push 3                          ; close
        pop rax
        call file_call
        js close_failed                 ; @@(feature x86/reasons)@@
        mov eax, ebp
        ret
; )@@

; @@(feature (or x86/open x86/file-name)
; Puts the name in eax, a byte string, in the free part of the heap, and its address in ecx.
; With only open_file to call it, it is the start of that.
open_file:                              ; @@(feature (not x86/file-name))@@
place_name:
        call flush                      ; @@(feature x86/buffered-output)@@
        push rdi
        mov ecx, [rax + field0]
        jmp .test
.copy:
        mov eax, [rcx + field0]
        shr eax, 1
        stosb
        mov ecx, [rcx + field1]
.test:
        cmp byte [rcx + field2], 0      ; @@(feature (not engine/direct))@@
        test cl, rib_bits - pair_bits   ; @@(feature engine/direct)@@
        je .copy
        mov byte [rdi], 0
        pop rdi
        mov ecx, edi
        ret                             ; @@(feature x86/file-name)@@
; )@@

; @@(feature x86/open
; Opens the file that eax names, with the flags in edx. Gives a handle or #f.
; @@(feature x86/file-name
open_file:
        call place_name
; )@@
        mov r8w, 0o666                  ; a mode has 16 bits
open_with_mode:
        push 2                          ; open
        pop rax
        call system_call
; @@(feature (not (or optimize/smallest essential-only))
; A file must not take the place of a standard descriptor that is closed.
        cmp eax, 3
        jae .apart
        push rax
        xchg eax, ecx
        xor edx, edx                    ; F_DUPFD
        lea r8d, [rdx + 3]
        lea eax, [rdx + 72]             ; fcntl
        call system_call
        pop rcx
        push rax
        mov eax, 3                      ; close
        call system_call
        pop rax
.apart:
; )@@
; @@(feature checked
        test eax, eax
        js .failed
; A folder can be opened, but reading even nothing from it fails.
        push rax
        xchg eax, ecx
        xor r8d, r8d
        xor eax, eax                    ; read
        call system_call
        pop rcx
        cmp eax, -21                    ; EISDIR
        je .refuse
        lea eax, [rcx + rcx]
        cmp ecx, most_inputs
        jb .done
        push -24                        ; EMFILE
        pop rax
.refuse:
        push rax
        push 3                          ; close
        pop rax
        call system_call
        pop rax
.failed:
        mov [rbp + last_error], eax
        mov eax, ebp
.done:
; )@@
; @@(feature (not checked)
; @@(feature ##failure-reason
        mov [rbp + last_error], eax
        test eax, eax
        js .noted
        mov dword [rbp + last_error], -24 ; EMFILE, if the descriptor has no buffer
.noted:
; )@@
        add eax, eax
; @@(feature buffered-io
        cmp eax, 2 * most_inputs        ; an error is negative, and so counts as above
        cmovae eax, ebp
; )@@
        cmovs eax, ebp                  ; @@(feature (not buffered-io))@@
; )@@
        ret
; )@@

; @@(feature (and x86/output buffered-io) (use x86/buffered-output)
; Writes the byte whose value is in eax to the handle in edx, and keeps eax.
; There is one buffer, so output to several files stays in order.
write_byte:
        cmp edx, [rbp + output_handle]
        jne .flush
        cmp byte [rbp + output_count + 1], output_size >> 8
        jb .store
.flush:
        call flush
        mov [rbp + output_handle], edx
.store:
        mov ecx, [rbp + output_count]
        inc dword [rbp + output_count]
        shr eax, 1
        mov [rcx + output_buffer], al
        add eax, eax
        ret

; Empties the buffer. Keeps eax and edx.
flush:
        push rax
        push rdx
        mov edx, output_buffer
        xor eax, eax
.written:
        add edx, eax
        sub [rbp + output_count], eax
        jz .done
.write:
        mov ecx, [rbp + output_handle]
        shr ecx, 1
        mov r8d, [rbp + output_count]
        push 1                          ; write
        pop rax
        call file_call
        jmp .written                    ; @@(feature (not x86/reasons))@@
; @@(feature x86/reasons
        jns .written
        and dword [rbp + output_count], 0
        cmp ecx, 2                      ; nothing can be said of standard error @@(feature checked)@@
        jne write_failed                ; @@(feature checked)@@
        jmp write_failed                ; @@(feature (not checked))@@
; )@@
.done:
        pop rdx
        pop rax
        ret
; )@@

; @@(feature (and x86/output (not buffered-io))
; Writes the byte whose value is in eax to the handle in edx, and keeps eax.
write_byte:
        push rax
        shr eax, 1
        mov [rdi], eax
        mov ecx, edx
        push 1                          ; write
        pop rax
        call transfer_byte
        js write_failed                 ; @@(feature (and x86/reasons (not checked)))@@
; @@(feature checked
        jns .done
        cmp ecx, 2                      ; nothing can be said of standard error
        jne write_failed
.done:
; )@@
        pop rax
        ret
; )@@

; @@(feature (and x86/input buffered-io)
; Before a buffer stands how many of its bytes have been taken, and how many it holds.
input_taken     equ -8
input_held      equ -4

; Gives the next byte of the handle in eax as a value, or -1 with the sign flag set at the end.
read_byte:
        call find_input_buffer
        jb .take
        call flush                      ; @@(feature x86/buffered-output)@@
        mov r8d, input_size - 8
        shr eax, 1
        xchg eax, ecx
        xor eax, eax                    ; read
        call file_call
        js read_failed                  ; @@(feature x86/reasons)@@
        mov [rdx + input_held], eax
        xor ecx, ecx
        dec eax
        js .done
.take:
        movzx eax, byte [rdx + rcx]
        inc ecx
.done:
        mov [rdx + input_taken], ecx
        add eax, eax
        ret

; For the handle in eax, sets edx to the bytes of its buffer, ecx to how many have been taken,
; and the carry flag if some are left.
find_input_buffer:
        lea edx, [rax + 2 * (input_buffers / input_size + 1)]
        shl edx, input_bits - 1
        mov ecx, [rdx + input_taken]
        cmp ecx, [rdx + input_held]
        ret
; )@@

; @@(feature (and x86/input (not buffered-io))
; Gives the next byte of the handle in eax as a value, or -1 with the sign flag set at the end.
read_byte:
        xchg eax, ecx
        xor eax, eax                    ; read
        mov [rdi], eax
        call transfer_byte
        js read_failed                  ; @@(feature x86/reasons)@@
        dec eax
        or eax, [rdi]
        add eax, eax
        ret
; )@@

; @@(feature (and (or x86/input x86/output) (not buffered-io))
; Makes system call eax on the handle in ecx, for the one byte at edi, by going on to file_call.
transfer_byte:
        shr ecx, 1
        mov edx, edi
        push 1
        pop r8
; )@@
