
; ---- For users' primitives, and for porters ----

; @@(feature x86/convert (use x86/file-name)
; Copies the byte string in eax to free memory, with a zero after it. Gives its address in ecx and
; its length in eax. The copy lasts until something is allocated.
from_string:
        push qword [rax + field1]
        call place_name
        pop rax
        shr eax, 1
        ret

; Makes a byte string of the eax bytes at rdx, or an empty one if eax is negative.
to_string:
        mov r8, rdx
        xor r9d, r9d
        test eax, eax
        cmovns r9d, eax
        lea r10d, [r9 + r9]
        lea eax, [rbp + empty_list]
.byte:
        dec r9d
        js .done
        xchg eax, edx
        movzx eax, byte [r8 + r9]
        add eax, eax
        xor ecx, ecx
        call new_rib
        jmp .byte
.done:
        mov edx, r10d
        push string_tag
        pop rcx
        jmp new_rib

; Copies the values in the list in eax to free memory, 4 bytes each, beyond the room that a list as
; long would take. Gives their address in ecx and their number in eax.
from_list:
        mov ecx, edi
        mov edx, eax
.measure:
        cmp byte [rdx + field2], 0
        jne .copy_all
        add ecx, rib_size
        mov edx, [rdx + field1]
        jmp .measure
.copy_all:
        xchg eax, edx
        xor eax, eax
.copy:
        cmp byte [rdx + field2], 0
        jne .done
        mov r8d, [rdx + field0]
        mov [rcx + 4 * rax], r8d
        inc eax
        mov edx, [rdx + field1]
        jmp .copy
.done:
        ret

; Makes a list of the eax values at rdx.
to_list:
        mov r8, rdx
        mov r9d, eax
        lea eax, [rbp + empty_list]
.item:
        dec r9d
        js .done
        xchg eax, edx
        mov eax, [r8 + 4 * r9]
        xor ecx, ecx
        call new_rib
        jmp .item
.done:
        ret

; Gives 0 for #f in eax, and otherwise 1.
from_boolean:
        cmp eax, ebp
        setne al
        movzx eax, al
        ret

; Gives #f for 0 in eax, and otherwise #t.
to_boolean:
        test eax, eax
        lea eax, [rbp + true]
        cmovz eax, ebp
        ret
; )@@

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
        call .digits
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
.digits:
        xor edx, edx
        push 10
        pop rcx
        div ecx
        push rdx
        test eax, eax
        jz .last_digit
        call .digits
.last_digit:
        pop rax
        add al, '0'
        stosb
        ret
.operations:
        db "call    set     get     const   if      halt    "
; )@@

; @@(location decl)@@
