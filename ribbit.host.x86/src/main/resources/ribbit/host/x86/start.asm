; @@(feature (and optimize/smallest (not compression/pack))
; The program header overlaps the ELF header, and code stands in the fields that Linux ignores.
        db 0x7f, "ELF", 2, 1            ; 64 bits, little-endian
start:
        mov ebp, constants + 1
        push 3
        pop rdx
        nop
        db 0x3d                         ; cmp eax, with the next two fields as its operand
        dw 2, 0x3e                      ; an executable, for x86-64
        nop
        nop
        jmp short .second_gap
        dq start
        dq .program_header - image_start
.second_gap:
        mov edi, input_buffers
        nop
        jmp short .third_gap
        db 0
.program_header:
        dd 1                            ; load
        db 7                            ; readable, writable, executable
        dw 56                           ; the ELF header's size of a program header,
        db 1                            ; and their number
        dq 0, origin
.third_gap:
        mov esi, below_heap + 2 * space_size
        jmp short .after_header
        db 0
        dq image_end - image_start, image_end - image_start
.after_header:
; )@@

; @@(feature (or compression/pack (not optimize/smallest))
start:
        mov ebp, constants + 1
        push 3
        pop rdx
        mov edi, input_buffers
        mov esi, below_heap + 2 * space_size
; )@@

; Maps the rsi bytes at rdi, readable and writable as rdx says. They take no memory until they are
; touched. Linux starts a static executable with r9 and r12 at zero, and the unpacker leaves them so.
        mov ebx, half_size
map_memory:
        mov r10w, 0x4032                ; private, fixed, anonymous, not reserved
        push 9                          ; mmap
        pop rax
        syscall
        test eax, eax
        js no_address_space             ; @@(feature heap-size)@@
; @@(feature (not heap-size)
; Nobody asked for that size, so take what there is. The first tries may be for more than was just
; refused, and so are refused too.
        jns .mapped
        sub ebx, half_step
        lea rsi, [8 * rbx + below_heap + 2 * least_slack]
        ja map_memory
        jmp no_address_space
.mapped:
; )@@
        mov [rbp + half_bytes], ebx
        shr esi, 1
; @@(feature (or x86/quick x86/copy-pairs ##slice)
        lea eax, [rsi - below_heap / 2 - space_margin]
        mov [rbp + space_limit], eax
; )@@
        add esi, first_space - below_heap / 2
        mov [rbp + other_space], esi

; Every field of the three constants is 5, which makes #f the halt instruction too.
        lea edi, [rbp - 1]
        push special_tag
        pop rax
        push 9
        pop rcx
        rep stosd
        mov [rbp + process_stack], rsp  ; @@(feature x86/process-strings)@@

; @@(location start)@@
