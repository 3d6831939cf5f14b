
; ---- The bits of integers of any size ----
;
; An operation turns its operands into two's complement, and its result back.

; @@(feature (or ##big-bits ##big-shift-right)
; Writes esi digits at rbx: those of the first operand, with its sign.
signed_digits:
        xor ecx, ecx
        mov rdx, r10                    ; -1 while there is a borrow
.digit:
        xor eax, eax
        cmp ecx, r9d
        jae .past
        mov rax, [r8 + 8 * rcx]
.past:
        add rax, rdx
        adc rdx, 0
        xor rax, r10
        mov [rbx + 8 * rcx], rax
        inc ecx
        cmp ecx, esi
        jb .digit
        ret

; Gives the integer whose esi digits in two's complement are at rdi + new_digits.
make_signed_integer:
        lea ebx, [rdi + new_digits]
        mov r9d, esi
        mov r10, [rbx + 8 * rsi - 8]
        sar r10, 63
        jz make_integer
        mov r8d, ebx
        call signed_digits
        jmp make_integer
; )@@

; @@(primitives (gen)

; ##big-bits ; @@(primitive (##big-bits first second kind) (use x86/digits x86/wide)
        push rcx
        call find_both_digits
        mov esi, r9d
        cmp esi, r14d
        cmovb esi, r14d
        inc esi
        lea ebx, [rdi + new_digits]
        call signed_digits
        call swap_operands
        lea ebx, [rbx + 8 * rsi]
        call signed_digits
        pop rdx
.digit:
        mov rax, [rbx + 8 * rcx - 8]
        mov r8, [rdi + new_digits + 8 * rcx - 8]
        mov r9, rax
        and r9, r8
        xor rax, r8
        cmp edx, 2 * 1
        cmovb rax, r9
        jne .store
        or rax, r9
.store:
        mov [rdi + new_digits + 8 * rcx - 8], rax
        dec ecx
        jnz .digit
        jmp make_signed_integer
; )@@

; ##big-shift-right ; @@(primitive (##big-shift-right integer count) (use x86/digits x86/wide)
        mov r11, rdx
        call find_first_digits
        lea esi, [r9 + 2]
        lea ebx, [rdi + new_digits]
        call signed_digits
        mov ecx, r11d
        shr ecx, 1
        shr r11, 7                      ; the whole digits that go
        cmp r11, r9
        cmova r11, r9
        lea ebx, [rbx + 8 * r11]
        sub esi, r11d
        dec esi
        xor r8d, r8d
.digit:
        mov rax, [rbx + 8 * r8]
        mov rdx, [rbx + 8 * r8 + 8]
        shrd rax, rdx, cl
        mov [rdi + new_digits + 8 * r8], rax
        inc r8d
        cmp r8d, esi
        jb .digit
        jmp make_signed_integer
; )@@

; )@@
