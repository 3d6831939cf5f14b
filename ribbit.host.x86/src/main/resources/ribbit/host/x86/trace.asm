
; @@(feature debug
; Prints the current instruction: its operation, and its operand if that is an integer or a named
; symbol. The line is put together in free memory.
trace:
        push rdi
        mov ecx, [rsi + field0]
        lea edx, [4 * rcx + .operations]
.letter:
        mov al, [rdx]
        inc edx
        stosb
        cmp al, ' '
        jne .letter
        mov edx, [rsi + field1]
        cmp cl, 2 * 4
        jae .no_operand
        test dl, 1
        jz .integer
        cmp dword [rdx + field2], symbol_tag
        jne .no_operand
        mov edx, [rdx + field1]
        cmp dword [rdx + field1], 0
        je .no_operand
        mov edx, [rdx + field0]
.character:
        mov eax, [rdx + field0]
        shr eax, 1
        stosb
        mov edx, [rdx + field1]
        cmp byte [rdx + field2], 0
        je .character
        jmp .end_line
.integer:
        xchg eax, edx
        sar eax, 1
        jns .natural
        neg eax
        mov byte [rdi], '-'
        inc edi
.natural:
        call append_number
        jmp .end_line
.no_operand:
        dec edi
.end_line:
        mov al, 10
        stosb
        mov r8d, edi
        pop rdi
        sub r8d, edi
        mov edx, edi
        push 2
        pop rcx
        push 1                          ; write
        pop rax
        jmp system_call
.operations:
        db "call    set     get     const   if      halt    "
; )@@
