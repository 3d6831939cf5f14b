
; ---- Arrays and blocks ----

; @@(feature (or ##make-array ##make-block x86/packed-arguments)
; Makes room for rsi elements, which is not negative. Keeps rsi, and the values in rbx and r8.
make_room:
        mov eax, [rbp + heap_bytes]
        shr eax, 2
        cmp rsi, rax
        ja out_of_memory
        push rsi
        push rbx
        push r8
        call collect
        call .fits
        jbe .done
        call collect_all
        call .fits
        ja out_of_memory
.done:
        pop r8
        pop rbx
        pop rsi
        ret
.fits:
        mov rax, [rsp + 24]
        lea rax, [rdi + 4 * rax - first_space]
        mov ecx, [rbp + heap_bytes]
        cmp rax, rcx
        ret
; )@@

; @@(feature (or ##make-array x86/packed-arguments)
; Makes an array of rsi elements, each rbx. The count is not negative.
make_array:
        mov rax, r12
        sub rax, rdi
        sar rax, 2
        cmp rsi, rax
        jle .allocate
        xor r8d, r8d
        call make_room
.allocate:
        lea ecx, [4 * rsi]
        call begin_array
        jmp .test
.element:
        mov [rsi + rcx + elements], rbx
.test:
        sub ecx, 8
        jae .element
        ret
; )@@

; @@(feature (or ##make-array x86/packed-arguments ##call/cc)
; Allocates an array of ecx bytes in rsi, and leaves its elements to be set.
begin_array:
        mov qword [rdi], array_tag
        mov qword [rdi + 8], 0
        mov [rdi + 16], rcx
        lea esi, [rdi + rib_bits]
        lea edi, [rdi + rcx + 24 + 8]
        and edi, -16
        ret
; )@@

; @@(feature ##make-block
; From this many bytes on, `rep` fills quicker than a loop.
least_stored    equ 2048

; Makes a block of rsi elements, each rbx, with the tag in r8. The count is not negative.
make_block:
        mov rax, r12
        sub rax, rdi
        sar rax, 2
        cmp rsi, rax
        jle .allocate
        call make_room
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
; )@@
