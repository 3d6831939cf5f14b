; @@(feature (and optimize/smallest (not compression/pack))
; The program header overlaps the ELF header, and code stands in the fields that Linux ignores.
        db 0x7f, "ELF", 2, 1            ; 64 bits, little-endian
start:
        mov ebp, constants + 1
        lea edi, [rbp - 1]
        nop
        db 0x3d                         ; cmp eax, with the next two fields as its operand
        dw 2, 0x3e                      ; an executable, for x86-64
        mov al, special_tag
        jmp short .second_gap
        dq start
        dq .program_header - image_start
.second_gap:
        mov ecx, input_buffers
        push rax
        jmp short .third_gap
        db 0
.program_header:
        dd 1                            ; load
        db 7                            ; readable, writable, executable
        dw 56                           ; the ELF header's size of a program header,
        db 1                            ; and their number
        dq 0, origin
.third_gap:
        mov edx, second_space + space_size - input_buffers
        jmp short .after_header
        db 0
        dq image_end - image_start, image_end - image_start
.after_header:
        call map_fresh_memory
        pop rax
; )@@

; Linux starts a static executable with r12 at zero, and the unpacker leaves it so.
; @@(feature (or compression/pack (not optimize/smallest))
start:
        mov ebp, constants + 1
        mov ecx, input_buffers
        mov edx, second_space + space_size - input_buffers
        call map_fresh_memory
        lea edi, [rbp - 1]
        push special_tag
        pop rax
; )@@

; Every field of the three constants is 5, which makes #f the halt instruction too.
        push 9
        pop rcx
        rep stosd
        mov [rbp + process_stack], rsp  ; @@(feature x86/process-strings)@@

; @@(location start)@@
