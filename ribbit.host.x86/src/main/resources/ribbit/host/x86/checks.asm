
; ---- Handing work back to the checked library ----

; @@(feature x86/division (use x86/small-integers)
; Divides eax by edx, leaving the plain quotient in eax and the remainder, as a value, in edx.
divide_small:
        call need_small
        mov ecx, edx
        jecxz defer
        cdq
        idiv ecx
        ret
; )@@

; @@(feature x86/vectors (use x86/deferral)
; Gives the address of the element of the vector in eax at the index in edx.
find_element:
        test al, 1
        jz defer
        test dl, 1
        jnz defer
        cmp dword [rax + field2], vector_tag
        jne defer
        cmp edx, [rax + field1]
        jae defer
        mov eax, [rax + field0]
        lea eax, [rax + 2 * rdx + elements]
        ret
; )@@

; @@(feature x86/small-integers (use x86/deferral)
; Returns only if eax and edx are both integers.
need_ordered:                           ; @@(feature (not x86/quick-floats))@@
need_small:
        mov ecx, eax
        or ecx, edx
        test cl, 1
        jnz defer
        ret
; )@@

; @@(feature x86/quick-floats (use x86/deferral)
; Like need_small, but a float and another number become two integers in the same order.
need_ordered:
        mov ecx, eax
        or ecx, edx
        test cl, 1
        jnz .floats
        ret
.floats:
        call load_floats
        jne defer
        ucomisd xmm0, xmm1
        jp defer
        sbb eax, eax
        ucomisd xmm1, xmm0
        sbb edx, edx
        ret

add_floats:
        call load_floats
        jne defer
        addsd xmm0, xmm1
        jmp to_float

subtract_floats:
        call load_floats
        jne defer
        subsd xmm0, xmm1
        jmp to_float

multiply_floats:
        call load_floats
        jne defer
        mulsd xmm0, xmm1
        jmp to_float
; )@@

; @@(feature x86/deferral
; Gives up on the current primitive, and makes the same call of the procedure in its second field.
defer:
; @@(feature x86/quick
        movzx eax, byte [r10 - 1]
        imul ecx, eax, -8
        lea esp, [r15 + rcx]
        add eax, eax
        push rax                        ; @@(feature arity-check)@@
; )@@
; @@(feature (not x86/quick)
        mov rsp, r14
        mov ebx, r9d
; @@(feature (and arity-check prim-no-arity)
        movzx eax, byte [r10 - 1]
        add eax, eax
        call push_value
; )@@
; )@@
        mov eax, [r8 + field1]
        jmp call_procedure
; )@@

; @@(feature x86/faults
not_a_procedure:
        push 2 * 0
        jmp fault

wrong_count:
        pop rax                         ; the procedure
        push 2 * 1
        jmp fault

; @@(feature recursion
too_deep:
        push 2 * 8
        jmp drop_memory
; )@@

out_of_memory:
        push 2 * 2
drop_memory:
        xor r12d, r12d                  ; free the dropped stack at once
        xor eax, eax

; Drops the stack, and calls the handler with the kind of fault from the machine's stack, the value
; in eax, and the count of arguments in r10d, which is made to look like an integer in any case.
fault:
        xchg eax, edx
        pop rax
        mov r14d, stack_bottom          ; @@(feature x86/quick)@@
        mov rsp, r14
        mov ebx, ebp                    ; #f can stand for a continuation that is never used
; @@(feature x86/quick
        push rax
        push rdx
        and r10d, -2
        push r10
        push 2 * 3                      ; @@(feature arity-check)@@
; )@@
; @@(feature (not x86/quick)
        call push_value
        xchg eax, edx
        call push_value
        xchg eax, r10d
        and eax, -2
        call push_value
; @@(feature arity-check
        mov al, 2 * 3
        call push_value
; )@@
; )@@
        mov eax, [rbp + fault_handler]
        test eax, eax
        jz no_memory                    ; the program's constants did not fit
        jmp call_procedure
; )@@
