; Loops over the elements of strings and vectors, for both engines. None of them checks anything.
; @@(feature (and engine/direct ##copy-elements! (not foreign)) (use x86/remember))@@
; @@(primitives (gen)

; ##copy-elements! ; @@(primitive (##copy-elements! target source offset) (use x86/two-sequences)
        call find_both_elements
        movsxd rcx, ecx                 ; @@(feature (not engine/direct))@@
        test rcx, rcx
        js .skip_source
        sub r9, rcx
        lea r8, [r8 + index_scale * rcx]
        jmp .overlap
.skip_source:
        add r11, rcx
        neg rcx
        lea r10, [r10 + index_scale * rcx]
.overlap:
        cmp r9, r11
        cmovg r9, r11
        test r9, r9
        jle .done
; @@(feature x86/remember
        cmp r8d, [rbp + young]
        jae .noted
        push rax
        mov r11d, r9d
.note:
        mov rcx, [r10 + index_scale * r11 - 8]
        cmp rcx, [rbp + young]
        jl .is_old
        lea eax, [r8 + index_scale * r11 - 8]
        call remember
.is_old:
        sub r11d, 2
        jnz .note
        pop rax
.noted:
; )@@
        lea ecx, [index_scale * r9]
        cmp ecx, 16
        jb .few
        cmp ecx, least_repeated
        jae .many
; The last move may cover some bytes again.
        sub ecx, 16
.sixteen:
        movups xmm0, [r10 + rcx]
        movups [r8 + rcx], xmm0
        sub ecx, 16
        jg .sixteen
        movups xmm0, [r10]
        movups [r8], xmm0
.done:
        ret
.few:
; @@(feature engine/direct
        mov rdx, [r10]
        mov [r8], rdx
; )@@
; @@(feature (not engine/direct)
        mov edx, [r10 + rcx - 4]
        mov [r8 + rcx - 4], edx
        sub ecx, 4
        jnz .few
; )@@
        ret
.many:
        xchg rsi, r10
        xchg rdi, r8
        rep movsb
        mov rsi, r10
        mov rdi, r8
        ret
; )@@

; ##compare-sequences ; @@(primitive (##compare-sequences first second) (use x86/two-sequences)
        call find_both_elements
        mov edx, r9d
        sub r9d, r11d
        cmovg edx, r11d
        lea r8, [r8 + index_scale * rdx]
        lea r10, [r10 + index_scale * rdx]
        neg rdx
        jz .prefix
.element:
        mov eax, [r8 + index_scale * rdx]
        sub eax, [r10 + index_scale * rdx]
        jnz .done
        add rdx, 2
        jnz .element
.prefix:
        mov eax, r9d
.done:
        ret
; )@@

; ##write-ascii-fd ; @@(primitive (##write-ascii-fd sequence start handle) (use x86/sequence x86/output)
        call find_elements
.next:
        cmp edx, r9d
        jae .done
        mov eax, [r8 + index_scale * rdx]
        cmp eax, 2 * 128
        jae .done
        push rcx
        push rdx
        push r8
        push r9
        mov edx, ecx
        call write_byte
        pop r9
        pop r8
        pop rdx
        pop rcx
        add edx, 2
        jmp .next
.done:
        xchg eax, edx
        ret
; )@@

; ##read-ascii-fd ; @@(primitive (##read-ascii-fd sequence start handle) (use x86/sequence)
; @@(feature (and x86/input buffered-io)
        call find_elements
        mov r10d, edx
        xchg eax, ecx
        call find_input_buffer
        jae .taken
.byte:
        cmp r10d, r9d
        jae .taken
        movzx eax, byte [rdx + rcx]
        lea r11d, [rax - 32]
        cmp r11d, 126 - 32
        ja .taken
        add eax, eax
        mov [r8 + index_scale * r10], rax       ; @@(feature engine/direct)@@
        mov [r8 + index_scale * r10], eax       ; @@(feature (not engine/direct))@@
        add r10d, 2
        inc ecx
        cmp ecx, [rdx + input_held]
        jb .byte
.taken:
        mov [rdx + input_taken], ecx
        mov edx, r10d
; )@@
        xchg eax, edx
        ret
; )@@

; ##read-run ; @@(primitive (##read-run table handle) (use x86/sequence)
; @@(feature (and x86/input buffered-io)
        call find_elements
        xchg eax, edx
        call find_input_buffer
        mov r9d, ecx
        dec ecx
.scan:
        inc ecx
        cmp ecx, [rdx + input_held]
        jae .found
        movzx eax, byte [rdx + rcx]
        cmp [r8 + 2 * index_scale * rax], ebp
        jne .scan
.found:
        mov [rdx + input_taken], ecx
; )@@
        lea eax, [rbp + empty_list]
; @@(feature (and x86/input buffered-io)
        jmp .test
.prepend:
        movzx r10d, byte [rdx + rcx]
; @@(feature engine/direct
        mov r10, [r8 + 2 * index_scale * r10]
        mov [rdi], r10
        mov [rdi + 8], rax
        lea eax, [rdi + pair_bits]
        add edi, 16
; )@@
; @@(feature (not engine/direct)
        mov r10d, [r8 + 2 * index_scale * r10]
        mov [rdi], r10d
        mov [rdi + 4], rax              ; and the tag of a pair
        lea eax, [rdi + 1]
        add edi, rib_size
; )@@
.test:
        dec ecx
        cmp ecx, r9d
        jge .prepend
; )@@
        ret
; )@@

; )@@

; @@(feature x86/two-sequences (use x86/sequence)
; From this many bytes on, `rep` makes up for the time that it takes to start.
least_repeated  equ 512

; As find_elements, and likewise r10 and r11 for the sequence in edx.
find_both_elements:
        xchg eax, edx
        call find_elements
        mov r10d, r8d
        mov r11d, r9d
        xchg eax, edx
; )@@
; @@(feature x86/sequence
; For the sequence in eax, sets r8 to the address of its elements and r9 to its length, as a value.
find_elements:
; @@(feature x86/blocks
        mov r9d, [rax + block_length]
        lea r8d, [rax + block_elements]
; )@@
; @@(feature (and x86/blocks foreign)
        test r9d, r9d
        jz .rib
        ret
.rib:
; )@@
; @@(feature (or foreign (not x86/blocks))
        mov r8d, [rax + field0]
        mov r9d, [rax + field1]
        add r8d, elements
; )@@
        ret
; )@@
