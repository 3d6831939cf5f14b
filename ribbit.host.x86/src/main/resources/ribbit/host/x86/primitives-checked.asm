; Primitives that speed up the checked library. Each takes the common case and defers any other.
; @@(primitives (gen)

; ##on-fault ; @@(primitive (##on-fault handler) (use x86/faults)
        mov [rbp + fault_handler], eax
        ret
; )@@

; ##has-tag? ; @@(primitive (##has-tag? value tag)
        test al, 1
        jz .no
        cmp [rax + field2], edx
        lea eax, [rbp + true]
        je .done
.no:
        mov eax, ebp
.done:
        ret
; )@@

; ##equivalent? ; @@(primitive (##equivalent? first second) (use x86/deferral)
; Characters and numbers are among the tags from character_tag up.
        cmp eax, edx
        je .same
        test al, 1
        jz .different
        cmp dword [rax + field2], character_tag
        jae defer
.different:
        mov eax, ebp
        ret
.same:
        lea eax, [rbp + true]
        ret
; )@@

; ##car ; @@(primitive (##car pair) (use x86/deferral)
        test al, 1
        jz defer
        cmp dword [rax + field2], 0
        jne defer
        mov eax, [rax + field0]
        ret
; )@@

; ##cdr ; @@(primitive (##cdr pair) (use x86/deferral)
        test al, 1
        jz defer
        cmp dword [rax + field2], 0
        jne defer
        mov eax, [rax + field1]
        ret
; )@@

; ##add ; @@(primitive (##add first second) (use x86/small-integers)
        call need_small                 ; @@(feature (not x86/quick-floats))@@
; @@(feature x86/quick-floats
        mov ecx, eax
        or ecx, edx
        test cl, 1
        jnz add_floats
; )@@
        add eax, edx
        jo defer
        ret
; )@@

; ##subtract ; @@(primitive (##subtract first second) (use x86/small-integers)
        call need_small                 ; @@(feature (not x86/quick-floats))@@
; @@(feature x86/quick-floats
        mov ecx, eax
        or ecx, edx
        test cl, 1
        jnz subtract_floats
; )@@
        sub eax, edx
        jo defer
        ret
; )@@

; ##multiply ; @@(primitive (##multiply first second) (use x86/small-integers)
        call need_small                 ; @@(feature (not x86/quick-floats))@@
; @@(feature x86/quick-floats
        mov ecx, eax
        or ecx, edx
        test cl, 1
        jnz multiply_floats
; )@@
        sar eax, 1
        imul edx
        jo defer
        ret
; )@@

; ##divide ; @@(primitive (##divide dividend divisor) (use x86/division)
        call divide_small
        add eax, eax
        jo defer
        ret
; )@@

; ##remainder ; @@(primitive (##remainder dividend divisor) (use x86/division)
        call divide_small
        xchg eax, edx
        ret
; )@@

; ##=? ; @@(primitive (##=? first second) (use x86/small-integers)
        call need_ordered
        cmp eax, edx
        mov eax, ebp
        jne .done
        add al, true
.done:
        ret
; )@@

; ##<? ; @@(primitive (##<? first second) (use x86/small-integers)
        call need_ordered
        cmp eax, edx
        mov eax, ebp
        jge .done
        add al, true
.done:
        ret
; )@@

; ##>? ; @@(primitive (##>? first second) (use x86/small-integers)
        call need_ordered
        cmp eax, edx
        mov eax, ebp
        jle .done
        add al, true
.done:
        ret
; )@@

; ##<=? ; @@(primitive (##<=? first second) (use x86/small-integers)
        call need_ordered
        cmp eax, edx
        mov eax, ebp
        jg .done
        add al, true
.done:
        ret
; )@@

; ##>=? ; @@(primitive (##>=? first second) (use x86/small-integers)
        call need_ordered
        cmp eax, edx
        mov eax, ebp
        jl .done
        add al, true
.done:
        ret
; )@@

; ##make-array ; @@(primitive (##make-array count fill) (use x86/retry)
; The count is not negative.
        add eax, eax
        cmp eax, [rbp + half_bytes]
        ja .refuse
        lea ecx, [rdi + rax]
        sub ecx, r13d
        cmp ecx, [rbp + half_bytes]
        jbe .allocate
        sub ecx, eax
        cmp [rbp + last_survivors], ecx ; equal if nothing has been allocated since the last collection
.refuse:
        jae out_of_memory
; Collect, and then run this instruction again.
        lea rsp, [r15 - 16]             ; @@(feature x86/quick)@@
        mov rsp, r14                    ; @@(feature (not x86/quick))@@
        mov ebx, r9d                    ; @@(feature (not x86/quick))@@
        jmp collect
.allocate:
        push rdx
        cdq
        push array_tag
        pop rcx
        call new_rib
        xchg rax, [rsp]
        mov ecx, edx
        shr ecx, 2
        rep stosd
        pop rax
        ret
; )@@

; ##array-ref ; @@(primitive (##array-ref array index)
        mov eax, [rax + 2 * rdx + elements]
        ret
; )@@

; ##array-set! ; @@(primitive (##array-set! array index value)
        mov [rax + 2 * rdx + elements], ecx
        xchg eax, ecx
        ret
; )@@

; ##vector-ref ; @@(primitive (##vector-ref vector index) (use x86/vectors)
        call find_element
        mov eax, [rax]
        ret
; )@@

; ##string-code ; @@(primitive (##string-code string index) (use x86/deferral)
        test al, 1
        jz defer
        test dl, 1
        jnz defer
        cmp dword [rax + field2], string_tag
        jne defer
        cmp edx, [rax + field1]
        jae defer
        mov eax, [rax + field0]
        mov eax, [rax + 2 * rdx + elements]
        ret
; )@@

; ##vector-set! ; @@(primitive (##vector-set! vector index value) (use x86/vectors)
        call find_element
        mov [rax], ecx
        xchg eax, ecx
        ret
; )@@

; )@@
