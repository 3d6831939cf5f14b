; Loops over text that would be slow in interpreted Scheme. None of them checks anything.
; @@(primitives (gen)

; ##parse-decimal ; @@(primitive (##parse-decimal codes)
        xor edx, edx
        push 9                          ; so many digits always fit
        pop r8
.digit:
        cmp byte [rax + field2], 0
        jne .none
        mov ecx, [rax + field0]
        sub ecx, 2 * '0'
        cmp ecx, 2 * 10
        jae .none
        imul edx, edx, 10
        add edx, ecx
        mov eax, [rax + field1]
        cmp byte [rax + field2], 0
        jne .done
        dec r8d
        jnz .digit
.none:
        mov edx, ebp
.done:
        xchg eax, edx
        ret
; )@@

; ##prepend-digits ; @@(primitive (##prepend-digits integer radix codes)
        mov r8d, edx
        mov r9d, ecx
        mov r10d, eax
        neg eax
        cmovs eax, r10d                 ; as an unsigned number, even the least has an opposite
.digit:
        xor edx, edx
        div r8d
        cmp edx, 2 * 10
        jb .decimal
        add edx, 2 * ('a' - 10 - '0')
.decimal:
        add edx, 2 * '0'
.prepend:
        mov [rdi], edx
        mov [rdi + 4], r9               ; and the tag of a pair
        lea r9d, [rdi + 1]
        add edi, rib_size
        add eax, eax
        jnz .digit
        mov dl, 2 * '-'
        add r10d, r10d
        mov r10d, eax
        jc .prepend
        xchg eax, r9d
        ret
; )@@

; ##skip-tagged ; @@(primitive (##skip-tagged items tag)
        jmp .test
.item:
        mov ecx, [rax + field0]
        test cl, 1
        jz .done
        cmp [rcx + field2], edx
        jne .done
        mov eax, [rax + field1]
.test:
        cmp byte [rax + field2], 0
        je .item
.done:
        ret
; )@@

; ##hash-sequence ; @@(primitive (##hash-sequence sequence)
        mov edx, [rax + field0]
        mov ecx, [rax + field1]
        xor eax, eax
        jmp .test
.element:
        imul eax, eax, 127
        add eax, [rdx + index_scale * rcx + elements]
.test:
        sub ecx, 2
        jns .element
        imul eax, eax, 0x2f0b4c47       ; the high bits depend on all the others
        shr eax, 5
        add eax, eax
        ret
; )@@

; )@@
