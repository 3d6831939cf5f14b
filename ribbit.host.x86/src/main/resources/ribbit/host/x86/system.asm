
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

; @@(feature (or ##terminal-fd? x86/file-name)
; Makes the system call whose number is on the machine's stack, and says whether it succeeded.
system_test:
        pop rax
        call system_call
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
        call write_failed               ; @@(feature checked)@@
; @@(feature (not checked)
        call fail
        db .done - .text
.text:  db "cannot write", 10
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
        mov [rbp + output_handle], edx  ; @@(feature checked)@@
        mov ecx, edx
        push 1                          ; write
        pop rax
        call transfer_byte
; @@(feature checked
        test eax, eax
        jns .done
        call write_failed
.done:
; )@@
        pop rax
        ret
; )@@

; @@(feature (and x86/output checked)
; Returns only if it is standard error that failed, since then nothing can be said.
write_failed:
        mov eax, [rbp + output_handle]
        cmp eax, 2 * 2
        jne .report
        ret
.report:
; @@(feature x86/faults
        push 2 * 3
        jmp fault
; )@@
; @@(feature (not x86/faults)
        call fail
        db .end - .text
.text:  db "error: write: cannot write to standard output", 10
.end:
; )@@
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
        call system_call                ; @@(feature (not checked))@@
        call patient_system_call        ; @@(feature checked)@@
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
        jmp system_call                 ; @@(feature (not checked))@@
        jmp patient_system_call         ; @@(feature checked)@@
; )@@

; @@(feature (and checked (or x86/input (and x86/output (not buffered-io))))
; Repeats a system call while its descriptor, which someone has made non-blocking, is not ready.
patient_system_call:
        push rax
        push rcx
        call system_call
        cmp eax, -11
        jne .done
        pop rcx
        pop rax
        jmp patient_system_call
.done:
        pop rcx
        pop rcx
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
        mov r8d, 0o666
        push 2                          ; open
        pop rax
        call system_call
; @@(feature checked
; A folder can be opened, but reading even nothing from it fails.
        push rax
        xchg eax, ecx
        xor r8d, r8d
        xor eax, eax                    ; read
        call system_call
        cmp eax, -21
        pop rax
        je .refuse
        cmp eax, most_inputs
        jb .done
.refuse:
        jmp close_descriptor            ; gives #f
.done:
        add eax, eax
; )@@
; @@(feature (not checked)
        add eax, eax
        cmp eax, 2 * most_inputs        ; an error is negative, and so counts as above
        cmovae eax, ebp
; )@@
        ret
; )@@

; @@(feature (or x86/close (and x86/open checked))
; Closes the handle in eax.
close_file:
        call flush                      ; @@(feature x86/buffered-output)@@
        shr eax, 1
close_descriptor:
        xchg eax, ecx
        push 3                          ; close
        pop rax
        call system_call
        mov eax, ebp
        ret
; )@@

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
