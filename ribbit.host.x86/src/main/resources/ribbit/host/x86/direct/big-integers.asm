
; ---- Integers of any size ----
;
; A big integer is a raw block. Its field 1 is the count of its digits, which is negative if it is,
; and the digits follow, of 64 bits each and least first. An integer that fits in a value is never
; big. A result is built at rdi, and becomes an object only if it is big.
;
; The routines keep the first operand's digits, count and sign in r8, r9 and r10, and the second's
; in r11, r14 and r15. A sign is 0 or -1.

; @@(feature x86/digits (use x86/raw-blocks)
new_digits      equ rib_bits + elements

; Finds the digits of the integers in rax and rdx.
find_both_digits:
        lea r8d, [rbp + small_digits + 8]
        xchg rax, rdx
        call find_digits
        call swap_operands
        mov rax, rdx
; Finds those of the integer in rax.
find_first_digits:
        lea r8d, [rbp + small_digits]
; A small one's digit is put at r8.
find_digits:
        test al, 1
        jz .small
        lea r8d, [rax + elements]
        mov rax, [rax + field1]
        call .magnitude
        mov r9d, eax
        ret
.small:
        call .magnitude
        mov [r8], rax
        xor r9d, r9d
        neg rax
        adc r9d, r9d
        ret
.magnitude:
        sar rax, 1
        mov r10, rax
        sar r10, 63
        xor rax, r10
        sub rax, r10
        ret

swap_operands:
        xchg r8, r11
        xchg r9, r14
        xchg r10, r15
        ret

; Gives the integer whose sign is r10, and whose r9 digits are at rdi + new_digits.
make_integer:
        xor eax, eax
        inc r9d
.strip:
        dec r9d
        jz .done
        mov rax, [rdi + new_digits + 8 * r9 - 8]
        test rax, rax
        jz .strip
        cmp r9d, 1
        jne .big
        lea rcx, [rax + r10]
        shr rcx, 62
        jnz .big
.signed:
        xor rax, r10
        sub rax, r10
        add rax, rax
.done:
        ret
.big:
        mov eax, r9d
        call .signed
        mov [rdi + 16], rax
        and qword [rdi + 8], 0
        mov dword [rdi], big_integer_tag
        lea eax, [r9 + r9 + raw_flag + 2 * 2]
        mov [rdi + 4], eax
        lea eax, [rdi + rib_bits]
        lea edi, [rdi + new_digits + 8 * r9 + 8]
        and edi, -16
        ret

; Sets the flags as an unsigned comparison of the two magnitudes would.
compare_magnitudes:
        mov ecx, r9d
        cmp ecx, r14d
        jne .done
.digit:
        jrcxz .done
        dec ecx
        mov rax, [r8 + 8 * rcx]
        cmp rax, [r11 + 8 * rcx]
        je .digit
.done:
        ret
; )@@

; @@(feature (or ##big-add ##big-subtract)
; With the larger magnitude first, a sum has its sign. These loops leave the carry alone.
add_operands:
        call compare_magnitudes
        jae .ordered
        call swap_operands
.ordered:
        xor ebx, ebx
        mov ecx, r14d
        mov edx, r9d
        sub edx, ecx
        inc ecx
        inc edx
        cmp r10, r15
        je .add_test
        clc
        jmp .subtract_test
.add:
        mov rax, [r8 + 8 * rbx]
        adc rax, [r11 + 8 * rbx]
        mov [rdi + new_digits + 8 * rbx], rax
        inc ebx
.add_test:
        dec ecx
        jnz .add
        jmp .carry_test
.carry:
        mov rax, [r8 + 8 * rbx]
        adc rax, 0
        mov [rdi + new_digits + 8 * rbx], rax
        inc ebx
.carry_test:
        dec edx
        jnz .carry
        adc edx, edx
        mov [rdi + new_digits + 8 * rbx], rdx
        inc r9d
        jmp make_integer
.subtract:
        mov rax, [r8 + 8 * rbx]
        sbb rax, [r11 + 8 * rbx]
        mov [rdi + new_digits + 8 * rbx], rax
        inc ebx
.subtract_test:
        dec ecx
        jnz .subtract
        jmp .borrow_test
.borrow:
        mov rax, [r8 + 8 * rbx]
        sbb rax, 0
        mov [rdi + new_digits + 8 * rbx], rax
        inc ebx
.borrow_test:
        dec edx
        jnz .borrow
        jmp make_integer
; )@@

; @@(feature (or ##big-part ##big-shift)
; Copies r9 digits from r8 to rbx.
copy_digits:
        mov ecx, r9d
        jrcxz .done
.digit:
        mov rax, [r8 + 8 * rcx - 8]
        mov [rbx + 8 * rcx - 8], rax
        dec ecx
        jnz .digit
.done:
        ret
; )@@

; @@(feature ##big-divide
; Copies r9 digits from r8 to rbx, shifted up by cl bits, with one more digit for what comes out.
shift_digits:
        mov esi, r9d
        xor eax, eax
.digit:
        mov rdx, [r8 + 8 * rsi - 8]
        shld rax, rdx, cl
        mov [rbx + 8 * rsi], rax
        mov rax, rdx
        dec esi
        jnz .digit
        shl rax, cl
        mov [rbx], rax
        ret

; Knuth's algorithm D, for a divisor of r14 digits that ends at r11 and has its top bit set. Divides
; the r14 + 1 digits whose last is at r8, leaves the remainder there, and gives the digit in rbx.
divide_step:
        mov rdx, [r8]
        or rbx, -1
        cmp rdx, [r11 - 8]
        jae .multiply
        mov rax, [r8 - 8]
        div qword [r11 - 8]
        mov rbx, rax
        mov rsi, rdx
        mul qword [r11 - 16]
        cmp [r8 - 16], rax
        sbb rsi, rdx
        sbb rbx, 0                      ; the next digits have shown that it is too much
.multiply:
        mov rcx, r14
        neg rcx
        xor esi, esi
.digit:
        mov rax, [r11 + 8 * rcx]
        mul rbx
        mov r15, [r8 + 8 * rcx]
        sub r15, rax
        adc rdx, 0
        sub r15, rsi
        adc rdx, 0
        mov [r8 + 8 * rcx], r15
        mov rsi, rdx
        inc rcx
        jnz .digit
        sub [r8], rsi
        jnc .done
.too_much:
        dec rbx
        xor ecx, ecx
        sub rcx, r14
        clc
.add_back:
        mov rax, [r11 + 8 * rcx]
        adc [r8 + 8 * rcx], rax
        inc rcx
        jnz .add_back
        adc [r8], rcx
        jnc .too_much
.done:
        ret
; )@@

; @@(primitives (gen)

; ##big-add ; @@(primitive (##big-add first second) (use x86/digits x86/wide)
        call find_both_digits
        jmp add_operands
; )@@

; ##big-subtract ; @@(primitive (##big-subtract first second) (use x86/digits x86/wide)
        call find_both_digits
        not r15
        jmp add_operands
; )@@

; ##big-compare ; @@(primitive (##big-compare first second) (use x86/digits)
        call find_both_digits
        mov eax, 2
        cmp r10, r15
        jne .signed
        call compare_magnitudes
        seta al
        sbb al, 0
        movsx eax, al
        add eax, eax
.signed:
        xor eax, r10d
        sub eax, r10d
        ret
; )@@

; ##big-multiply ; @@(primitive (##big-multiply first second) (use x86/digits x86/wide)
; The first row is stored, and the others are added. r8 and rbx point at the ends of theirs.
        call find_both_digits
        cmp r9d, r14d
        jae .ordered
        call swap_operands
.ordered:
        xor r10, r15
        xor eax, eax
        test r14d, r14d
        jz .done
        lea r8d, [r8 + 8 * r9]
        lea ebx, [rdi + new_digits + 8 * r9]
        push r14
        call .begin_row
.store:
        mov rax, [r8 + 8 * rcx]
        mul r15
        add rax, rsi
        adc rdx, 0
        mov [rbx + 8 * rcx], rax
        mov rsi, rdx
        inc rcx
        jnz .store
        jmp .end_row
.row:
        add ebx, 8
        add r11d, 8
        call .begin_row
.add:
        mov rax, [r8 + 8 * rcx]
        mul r15
        add rax, [rbx + 8 * rcx]
        adc rdx, 0
        add rax, rsi
        adc rdx, 0
        mov [rbx + 8 * rcx], rax
        mov rsi, rdx
        inc rcx
        jnz .add
.end_row:
        mov [rbx], rsi
        dec r14d
        jnz .row
        pop rax
        add r9d, eax
        jmp make_integer
.begin_row:
        mov r15, [r11]
        xor esi, esi
        mov rcx, r9
        neg rcx
.done:
        ret
; )@@

; ##big-divide ; @@(primitive (##big-divide dividend divisor) (use x86/digits x86/wide)
; Gives the pair of quotient and remainder, for a divisor that is not 0.
        push rax
        call find_both_digits
        pop rdx
        xor eax, eax
        cmp r9d, r14d
        jb new_pair
        push r10                        ; the remainder's sign
        xor r10, r15
        cmp r14d, 1
        jne .long
        mov ecx, r9d
        mov rbx, [r11]
        xor edx, edx
.short_digit:
        mov rax, [r8 + 8 * rcx - 8]
        div rbx
        mov [rdi + new_digits + 8 * rcx - 8], rax
        dec ecx
        jnz .short_digit
        call make_integer
        mov [rdi + new_digits], rdx
        jmp .remainder

; Shifted copies of the dividend and the divisor go well past the quotient.
.long:
        bsr rcx, [r11 + 8 * r14 - 8]
        xor ecx, 63
        push rcx
        lea ebx, [rdi + 8 * r9 + 3 * new_digits]
        push rbx
        call shift_digits
        lea r8d, [rbx + 8 * r9]
        lea ebx, [r8 + 8]
        call swap_operands
        call shift_digits
        call swap_operands
        lea r11d, [rbx + 8 * r14]
        sub r9d, r14d
        inc r9d
        push r9
.long_digit:
        call divide_step
        mov [rdi + new_digits + 8 * r9 - 8], rbx
        sub r8d, 8
        dec r9d
        jnz .long_digit
        pop r9
        call make_integer
        pop rbx
        pop rcx
        xor esi, esi
.shift_back:
        mov rdx, [rbx + 8 * rsi]
        mov r8, [rbx + 8 * rsi + 8]
        shrd rdx, r8, cl
        mov [rdi + new_digits + 8 * rsi], rdx
        inc esi
        cmp esi, r14d
        jb .shift_back
.remainder:
        pop r10
        push rax
        mov r9d, r14d
        call make_integer
        mov rdx, rax
        pop rax
        jmp new_pair
; )@@

; ##big-size ; @@(primitive (##big-size integer) (use x86/digits)
        call find_first_digits
        lea eax, [r9 + r9]
        ret
; )@@

; ##big-part ; @@(primitive (##big-part integer start end) (use x86/digits x86/wide)
        call find_first_digits
        shr ecx, 1
        shr edx, 1
        cmp r9d, ecx
        cmova r9d, ecx
        xor eax, eax
        sub r9d, edx
        cmovb r9d, eax
        lea r8d, [r8 + 8 * rdx]
        lea ebx, [rdi + new_digits]
        call copy_digits
        jmp make_integer
; )@@

; ##big-shift ; @@(primitive (##big-shift integer count) (use x86/digits x86/wide)
        call find_first_digits
        shr edx, 1
        lea ebx, [rdi + new_digits + 8 * rdx]
        call copy_digits
        add r9d, edx
        jmp .test
.zero:
        mov [rdi + new_digits + 8 * rdx], rcx
.test:
        dec edx
        jns .zero
        jmp make_integer
; )@@

; )@@
