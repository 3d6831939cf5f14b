
; ---- Integers of any size ----
;
; A big integer is the rib [array, count, big_integer_tag], and its count is negative if it is. The
; array holds digits of 31 bits, least first. Each is doubled, in 4 bytes, so that the collector
; takes it for an integer. An integer that fits in a value is never big.

; @@(feature x86/digits
; Gives the digits of the integer in rax at r8, and their signed count in ecx. Keeps rdx.
find_digits:
        test al, 1
        jz .small
        mov ecx, [rax + field1]
        sar ecx, 1
        mov r8d, [rax + field0]
        add r8d, elements
        ret
.small:
        cdqe
        mov r8d, edi
        add edi, 16
        xor ecx, ecx
        push rax
        test rax, rax
        jz .done
        jns .digit
        neg rax
.digit:
        mov [r8 + 4 * rcx], eax
        inc ecx
        shr rax, 32
        add rax, rax
        jnz .digit
.done:
        pop rax
        test rax, rax
        jns .signed
        neg ecx
.signed:
        ret

; Finds the digits of the integers in rax and rdx, and runs the code that follows the call with a
; frame for them. Each count is made positive, and each sign is 1 or -1.
with_digits:
        pop r11
        push rbx
        push rsi
        call .one
        mov rax, rdx
        call .one
        mov rsi, rsp
        call r11
        add rsp, 48
        pop rsi
        pop rbx
        ret
.one:
        call find_digits
        pop r9
        mov eax, ecx
        sar eax, 31
        or eax, 1
        imul ecx, eax
        cdqe
        push rax
        push rcx
        push r8
        jmp r9

; Offsets from rsi, and within each operand.
second_integer  equ 0
first_integer   equ 24
its_digits      equ 0
its_count       equ 8
its_sign        equ 16

; Allocates ecx digits of 0, at r9.
new_digits:
        lea ecx, [4 * rcx + 7]
        and ecx, -8
        mov [rdi], rcx
        mov dword [rdi + 8], array_tag
        add edi, rib_size
        mov r9d, edi
        xor eax, eax
        jrcxz .done
.zero:
        mov [rdi], rax
        add edi, 8
        sub ecx, 8
        jnz .zero
.done:
        ret

; Adds rbx times the operand at r8 to the r10d digits at r9, which are more than it has. rbx is
; less than a digit from zero, so nothing overflows. Gives twice the carry in rax, and its flags.
add_multiple:
        mov r11d, [r8 + its_count]
        mov r8d, [r8 + its_digits]
        xor eax, eax
        xor ecx, ecx
        jmp .test
.digit:
        mov edx, [r8 + 4 * rcx]
        imul rdx, rbx
        add rax, rdx
.carry:
        mov edx, [r9 + 4 * rcx]
        add rax, rdx
        mov [r9 + 4 * rcx], eax
        sar rax, 32
        add rax, rax
        inc ecx
.test:
        cmp ecx, r11d
        jb .digit
        test rax, rax
        jz .done
        cmp ecx, r10d
        jb .carry
        test rax, rax
.done:
        ret

; Gives the integer whose sign is rbx, and whose r10d digits new_digits has put at r9.
make_integer:
        jmp .strip
.zero:
        dec r10d
.strip:
        xor eax, eax
        test r10d, r10d
        jz .done
        cmp [r9 + 4 * r10 - 4], eax
        je .zero
        mov ecx, r10d
.fold:
        mov edx, 1 << 31
        imul rax, rdx
        jo .big
        mov edx, [r9 + 4 * rcx - 4]
        imul rdx, rbx
        add rdx, rax
        jo .big
        mov rax, rdx
        loop .fold
        cdqe
        cmp rax, rdx
        jne .big
.done:
        ret
.big:
        lea eax, [r9 - elements]
        lea edx, [r10 + r10]
        imul edx, ebx
        mov ecx, big_integer_tag
        jmp new_rib
; )@@

; @@(feature (or ##big-add ##big-subtract)
; A sum that comes out negative has borrowed from past its end, and is then taken from zero.
add_operands:
        mov r10d, [rsi + first_integer + its_count]
        mov ecx, [rsi + second_integer + its_count]
        cmp r10d, ecx
        cmovb r10d, ecx
        inc r10d
        mov ecx, r10d
        call new_digits
        lea r8, [rsi + first_integer]
        mov ebx, 1
        call add_multiple
        lea r8, [rsi + second_integer]
        mov rbx, [r8 + its_sign]
        imul rbx, [rsi + first_integer + its_sign]
        call add_multiple
        mov rbx, [rsi + first_integer + its_sign]
        jns make_integer
        neg rbx
        xor eax, eax
        xor ecx, ecx
.negate:
        mov edx, [r9 + 4 * rcx]
        sub rax, rdx
        mov [r9 + 4 * rcx], eax
        sar rax, 32
        add rax, rax
        inc ecx
        cmp ecx, r10d
        jb .negate
        jmp make_integer
; )@@

; @@(primitives (gen)

; ##big-add ; @@(primitive (##big-add first second) (use x86/digits x86/wide)
        call with_digits
        jmp add_operands
; )@@

; ##big-subtract ; @@(primitive (##big-subtract first second) (use x86/digits x86/wide)
        call with_digits
        neg qword [rsi + second_integer + its_sign]
        jmp add_operands
; )@@

; ##big-multiply ; @@(primitive (##big-multiply first second) (use x86/digits x86/wide)
        call with_digits
        mov rbx, [rsi + first_integer + its_sign]
        imul rbx, [rsi + second_integer + its_sign]
        push rbx
        lea r8, [rsi + first_integer]   ; the longer operand, while rsi is the shorter
        mov ecx, [r8 + its_count]
        cmp ecx, [rsi + its_count]
        jae .ordered
        xchg r8, rsi
.ordered:
        mov r10d, [r8 + its_count]
        mov ecx, [rsi + its_count]
        add ecx, r10d
        push rcx
        call new_digits
        push r9
        inc r10d
        jmp .test
.row:
        mov ebx, [rsi + its_digits]
        add dword [rsi + its_digits], 4
        mov ebx, [rbx]
        shr ebx, 1
        push r8
        call add_multiple
        pop r8
        add r9d, 4
.test:
        dec dword [rsi + its_count]
        jns .row
        pop r9
        pop r10
        pop rbx
        jmp make_integer
; )@@

; ##big-divide ; @@(primitive (##big-divide dividend divisor) (use x86/digits x86/wide)
; Gives the pair of quotient and remainder, for a divisor that is not 0. Each digit is guessed from
; the divisor's first two, which is never too little and at most 2 too much.
        call with_digits
        mov ecx, [rsi + first_integer + its_count]
        mov eax, [rsi + its_count]
        cmp ecx, eax
        cmovb ecx, eax
        inc ecx
        push rcx
        mov r10d, ecx
        sub ecx, eax
        push rcx
        call new_digits
        push r9                         ; the quotient
        mov ecx, r10d
        call new_digits
        push r9                         ; the remainder, which starts as the dividend
        lea r8, [rsi + first_integer]
        mov ebx, 1
        call add_multiple
        mov r10d, [rsi + its_count]
        inc r10d
        mov ecx, [rsp + 16]
        lea r9d, [r9 + 4 * rcx]
.digit:
        sub r9d, 4
        mov r8d, [rsi + its_digits]
        mov ebx, [r8 + 4 * r10 - 8]
        shl rbx, 31
        cmp r10d, 2
        je .guess
        mov eax, [r8 + 4 * r10 - 12]
        add rbx, rax
.guess:
        mov edx, [r9 + 4 * r10 - 4]
        mov eax, [r9 + 4 * r10 - 8]
        shl rax, 31
        mov ecx, [r9 + 4 * r10 - 12]
        and ecx, -2
        add rax, rcx
        shl rax, 1
        shr edx, 1                      ; its place is bit 63 of the three digits
        shrd rax, rdx, 1
        shr edx, 1
        div rbx
        mov ebx, 0x7fffffff
        cmp rax, rbx
        cmovb ebx, eax
        push rbx
        neg rbx
        mov r8, rsi
        call add_multiple
        jns .found
        mov ebx, 1
.too_much:
        dec dword [rsp]
        push rax
        mov r8, rsi
        call add_multiple
        pop rdx
        add rax, rdx
        js .too_much
.found:
        pop rax
        add eax, eax
        mov ecx, r9d
        sub ecx, [rsp]
        mov edx, [rsp + 8]
        mov [rdx + rcx], eax
        jnz .digit
        pop r9
        mov rbx, [rsi + first_integer + its_sign]
        call make_integer
        pop r9
        pop r10
        mov [rsp], rax
        imul rbx, [rsi + its_sign]
        call make_integer
        pop rdx
        xor ecx, ecx
        jmp new_rib
; )@@

; )@@
