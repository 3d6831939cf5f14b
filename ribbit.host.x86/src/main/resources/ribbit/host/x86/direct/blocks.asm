
; @@(feature ##make-block
; From this many bytes on, `rep` fills quicker than a loop.
least_stored    equ 2048

; Makes a block of rsi elements, each rbx, with the tag in r8. The count is not negative.
make_block:
        mov eax, [rbp + half_bytes]
        shr eax, 2
        cmp rsi, rax
        ja out_of_memory
        lea rax, [rdi + 4 * rsi]
        cmp rax, r12
        ja .collect
.allocate:
        test esi, esi
        cmovz rbx, rsi
        movq xmm0, rbx
        movlhps xmm0, xmm0
        movups [rdi], xmm0
        movups [rdi + 16], xmm0
        mov [rdi], r8d
        mov [rdi + 4], esi
        lea edx, [rdi + 4 * rsi + 8 + 15]
        and edx, -16                    ; where the elements end
        lea esi, [rdi + rib_bits]
        add edi, rib_size
        mov ecx, edx
        sub ecx, edi
        jbe .done
        cmp ecx, least_stored
        jae .many
.four_words:
        movups [rdi], xmm0
        movups [rdi + 16], xmm0
        add edi, 32
        cmp edi, edx
        jb .four_words
        mov edi, edx
.done:
        ret
.many:
        shr ecx, 3
        mov rax, rbx
        rep stosq
        ret
.collect:
        push rsi
        push rbx
        push r8
        call collect
        pop r8
        pop rbx
        pop rsi
        lea rax, [rdi + 4 * rsi]
        mov ecx, [rbp + space]
        sub rax, rcx
        cmp rax, [rbp + half_bytes]
        jbe .allocate
        jmp out_of_memory
; )@@
