
; ---- Input, output and exit. A handle is a file descriptor, as a value ----

; Makes system call eax with the arguments ecx, rdx and r8, and then r10. Keeps rdx.
system_call:
        push rdi
        push rsi
        push rdx
        mov edi, ecx
        push rdx
        pop rsi
        mov edx, r8d
        syscall
        pop rdx
        pop rsi
        pop rdi
        ret

; Prints the message at the return address, which starts with its length, and exits.
fail:
        call flush                      ; @@(feature x86/buffered-output)@@
        pop rdx
        movzx r8d, byte [rdx]
        inc edx
        push 2
        pop rcx
        push 1                          ; write
        pop rax
        call system_call
        push 70
        jmp exit

halt:
        push 0
; Exits with the status on top of the machine's stack.
exit:
        call flush                      ; @@(feature x86/buffered-output)@@
        pop rdi
        push 60                         ; exit
        pop rax
        syscall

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
        call system_call
        cmp eax, -11                    ; the descriptor does not block, and is full for now
        je .write
        test eax, eax
        jns .written
        and dword [rbp + output_count], 0
        call fail
        db .done - .text
.text:  db "cannot write", 10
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
        pop rax
        ret
; )@@

; @@(feature (and x86/input buffered-io)
; A buffer starts with how many of its bytes have been taken, and how many it holds.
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
        call system_call
        test eax, eax
        jg .filled
        or eax, -1
        jmp .done
.filled:
        mov [rdx + input_held], eax
        xor ecx, ecx
.take:
        movzx eax, byte [rdx + rcx]
        inc ecx
        mov [rdx + input_taken], ecx
.done:
        add eax, eax
        ret

; For the handle in eax, sets edx to the bytes of its buffer, ecx to how many have been taken,
; and the carry flag if some are left.
find_input_buffer:
        imul edx, eax, input_size / 2
        add edx, input_buffers + 8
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
        dec eax
        jnz .end
        or eax, [rdi]
        jmp .done
.end:
        or eax, -1
.done:
        add eax, eax
        ret
; )@@

; @@(feature (and (or x86/input x86/output) (not buffered-io))
; Makes system call eax on the handle in ecx, for the one byte at edi.
transfer_byte:
        shr ecx, 1
        mov edx, edi
        push 1
        pop r8
        jmp system_call
; )@@

; @@(feature x86/open
; Opens the file that the string in eax names, with the flags in edx. Gives a handle or #f.
; The name is put together in the free part of the heap.
open_file:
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
        cmp byte [rcx + field2], 0
        je .copy
        mov byte [rdi], 0
        pop rdi
        mov ecx, edi
        mov r8d, 0o666
        push 2                          ; open
        pop rax
        call system_call
        add eax, eax
        cmp eax, 2 * most_inputs        ; an error is negative, and so counts as above
        cmovae eax, ebp
        ret
; )@@

; @@(feature x86/close
; Closes the handle in eax.
close_file:
        call flush                      ; @@(feature x86/buffered-output)@@
        shr eax, 1
        xchg eax, ecx
        push 3                          ; close
        pop rax
        call system_call
        mov eax, ebp
        ret
; )@@

; @@(location decl)@@
