
; ---- Primitives ----
;
; A primitive finds its arguments in eax, edx and ecx, and returns its result in eax with `ret`.
; It may allocate with new_rib.

; @@(feature (not x86/linked)
primitive_table:
; @@(primitives (gen "        dw primitive_" index " - image_start\n"))@@

; @@(primitives (gen "\n" head "primitive_" index ":\n        db " arity "\n" body))@@
; )@@

; @@(feature x86/linked
; Lengths pack better than addresses. Each primitive starts with its own, which is even, so its
; distance from the first is an integer and stands for its index. The decoder adds the lengths up,
; starting with those of these three stand-ins for #f, #t and ().
        dw 2, 2, 2
; @@(primitives (gen "\n" head "primitive_" index ":\n        db past_" index " - $, " arity "\n" body "        times ($ - primitive_0) & 1 ret\npast_" index ":\n"))@@
past_primitives:
; )@@

; @@(primitives (gen)

; ##rib ; @@(primitive (##rib field0 field1 field2)
; Makes the rib [eax, edx, ecx]. It leaves the flags alone, field0 in edx and field1 in ecx.
new_rib:
        stosd
        xchg eax, edx
        stosd
        xchg eax, ecx
        stosd
        lea eax, [rdi - rib_size + 1]
        ret
; )@@

; ##id ; @@(primitive (##id value)
        ret
; )@@

; ##arg1 ; @@(primitive (##arg1 first second)
        ret
; )@@

; ##arg2 ; @@(primitive (##arg2 first second)
        xchg eax, edx
        ret
; )@@

; ##close ; @@(primitive (##close procedure)
; @@(feature x86/quick
        mov rsp, r15
        call spill
        mov r15, rsp
        push return_value
; )@@
        mov eax, [rax + field0]
        mov edx, ebx
        push procedure_tag
        pop rcx
        jmp new_rib
; )@@

; ##field0 ; @@(primitive (##field0 rib)
        mov eax, [rax + field0]
        ret
; )@@

; ##field1 ; @@(primitive (##field1 rib)
        mov eax, [rax + field1]
        ret
; )@@

; ##field2 ; @@(primitive (##field2 rib)
        mov eax, [rax + field2]
        ret
; )@@

; ##field0-set! ; @@(primitive (##field0-set! rib value)
        mov [rax + field0], edx
        xchg eax, edx
        ret
; )@@

; ##field1-set! ; @@(primitive (##field1-set! rib value)
        mov [rax + field1], edx
        xchg eax, edx
        ret
; )@@

; ##field2-set! ; @@(primitive (##field2-set! rib value)
        mov [rax + field2], edx
        xchg eax, edx
        ret
; )@@

; ##apply ; @@(primitive (##apply procedure arguments)
; @@(feature x86/quick
        mov rsp, r15                    ; this goes on as a call, and does not return
        xor ecx, ecx
        jmp .test
.spread:
        mov r8d, [rdx + field0]
        push r8
        mov edx, [rdx + field1]
        add ecx, 2
        cmp ecx, 2 * most_arguments
        jae out_of_memory
.test:
        cmp byte [rdx + field2], 0
        je .spread
        push rcx                        ; @@(feature arity-check)@@
; )@@
; @@(feature (not x86/quick)
        pop rcx                         ; this goes on as a call, and does not return
        push rax
        xor ecx, ecx
        jmp .test
.spread:
        mov eax, [rdx + field0]
        call push_value
        add ecx, 2
        mov edx, [rdx + field1]
.test:
        cmp byte [rdx + field2], 0
        je .spread
; @@(feature arity-check
        xchg eax, ecx
        call push_value
; )@@
        pop rax
; )@@
        jmp call_procedure
; )@@

; ##rib? ; @@(primitive (##rib? value)
        test al, 1
        mov eax, ebp
        jz .done
        add al, true
.done:
        ret
; )@@

; ##eqv? ; @@(primitive (##eqv? first second)
        cmp eax, edx
        mov eax, ebp
        jne .done
        add al, true
.done:
        ret
; )@@

; ##< ; @@(primitive (##< first second)
        cmp eax, edx
        mov eax, ebp
        jge .done
        add al, true
.done:
        ret
; )@@

; ##+ ; @@(primitive (##+ first second)
        add eax, edx
        ret
; )@@

; ##- ; @@(primitive (##- first second)
        sub eax, edx
        ret
; )@@

; ##* ; @@(primitive (##* first second)
        sar eax, 1
        imul edx
        ret
; )@@

; ##bit-and ; @@(primitive (##bit-and first second)
        and eax, edx
        ret
; )@@

; ##bit-or ; @@(primitive (##bit-or first second)
        or eax, edx
        ret
; )@@

; ##bit-xor ; @@(primitive (##bit-xor first second)
        xor eax, edx
        ret
; )@@

; ##shift-right ; @@(primitive (##shift-right integer count)
        mov ecx, edx
        shr ecx, 1
        sar eax, cl
        and al, -2
        ret
; )@@

; ##quotient ; @@(primitive (##quotient dividend divisor)
        mov ecx, edx
        cdq
        idiv ecx
        add eax, eax
        ret
; )@@

; )@@
