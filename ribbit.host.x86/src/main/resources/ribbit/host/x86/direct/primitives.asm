
; @@(feature x86/list-length
; Gives the length of the list in rax, or else #f. It changes only the scratch registers.
list_length:
        xor ecx, ecx
.short:
        lea edx, [rax - pair_bits]
        test dl, 15
        jnz .end
        mov rax, [rax + field1]
        add cl, 2
        jnz .short
; A mark moves up whenever the count has doubled, to catch a cycle.
        inc ch
        push rbx
.mark:
        mov rbx, rax
.long:
        lea edx, [rax - pair_bits]
        test dl, 15
        jnz .long_end
        mov rax, [rax + field1]
        mov edx, ecx
        add ecx, 2
        cmp rax, rbx
        je .long_end
        test ecx, edx
        jnz .long
        jmp .mark
.long_end:
        pop rbx
.end:
        cmp rax, empty_list_value
        mov eax, ebp
        cmove eax, ecx
        ret
; )@@

; ---- Primitives ----
;
; The generator writes an inline primitive itself. A routine is called as a procedure is. Any other
; is called as on the virtual machine, with its arguments in rax, rdx and rcx, and returns in eax.

; @@(primitives (gen "\n" head "primitive_" index ":\n" body)
; inline ; @@(primitive (##rib field0 field1 field2))@@
; inline ; @@(primitive (##id value))@@
; inline ; @@(primitive (##arg1 first second))@@
; inline ; @@(primitive (##arg2 first second))@@
; inline ; @@(primitive (##push list item))@@
; inline ; @@(primitive (##rib? value))@@
; inline ; @@(primitive (##has-tag? value tag))@@
; inline ; @@(primitive (##field0 rib))@@
; inline ; @@(primitive (##field1 rib))@@
; inline ; @@(primitive (##field2 rib))@@
; inline ; @@(primitive (##field0-set! rib value))@@
; inline ; @@(primitive (##field1-set! rib value))@@
; inline ; @@(primitive (##eqv? first second))@@
; inline ; @@(primitive (##< first second))@@
; inline ; @@(primitive (##+ first second))@@
; inline ; @@(primitive (##- first second))@@
; inline ; @@(primitive (##* first second))@@
; inline ; @@(primitive (##quotient dividend divisor))@@
; inline ; @@(primitive (##bit-and first second))@@
; inline ; @@(primitive (##bit-or first second))@@
; inline ; @@(primitive (##bit-xor first second))@@
; inline ; @@(primitive (##shift-right integer count))@@
; inline ; @@(primitive (##array-ref array index))@@
; inline ; @@(primitive (##array-set! array index value))@@
; inline ; @@(primitive (##block-ref block index))@@
; inline ; @@(primitive (##block-set! block index value))@@
; inline ; @@(primitive (##block-length block))@@
; inline ; @@(primitive (##equivalent? first second))@@
; inline ; @@(primitive (##car pair))@@
; inline ; @@(primitive (##cdr pair))@@
; inline ; @@(primitive (##vector-ref vector index))@@
; inline ; @@(primitive (##string-code string index))@@
; inline ; @@(primitive (##vector-set! vector index value))@@
; inline ; @@(primitive (##add first second))@@
; inline ; @@(primitive (##subtract first second))@@
; inline ; @@(primitive (##multiply first second))@@
; inline ; @@(primitive (##/ dividend divisor))@@
; inline ; @@(primitive (##divide dividend divisor))@@
; inline ; @@(primitive (##remainder dividend divisor))@@
; inline ; @@(primitive (##=? first second))@@
; inline ; @@(primitive (##<? first second))@@
; inline ; @@(primitive (##>? first second))@@
; inline ; @@(primitive (##<=? first second))@@
; inline ; @@(primitive (##>=? first second))@@
; inline ; @@(primitive (##length value))@@
; inline ; @@(primitive (##float float))@@
; inline ; @@(primitive (##among? key constant))@@
; routine make_array ; @@(primitive (##make-array count fill))@@
; routine make_block ; @@(primitive (##make-block count fill tag))@@
; routine apply ; @@(primitive (##apply procedure list))@@
; routine apply_reversed ; @@(primitive (##apply-reversed procedure list))@@
; routine call_with_continuation ; @@(primitive (##call/cc receiver))@@
; routine resume ; @@(primitive (##resume continuation value))@@

; ##field2-set! ; @@(primitive (##field2-set! rib value) (use x86/wide)
        test al, rib_bits - pair_bits
        jz .pair
        test rdx, rdx
        jz .refuse
        mov [rax + field2], rdx         ; only a user's code stores a rib there
.done:
        mov rax, rdx
        ret
.pair:
        test rdx, rdx
        jz .done
.refuse:
        call fail
        db .end - .text
.text:  db "##field2-set!: under -O2 a pair cannot become another rib, nor another rib a pair", 10
.end:
; )@@

; ##symbols ; @@(primitive (##symbols)
        lea edx, [rbp + empty_list]
        mov ecx, symbols_end + rib_bits
        jmp .test
.symbol:
        mov eax, ecx
        call new_pair
        xchg eax, edx
.test:
        sub ecx, rib_size
        cmp ecx, symbols
        jae .symbol
        xchg eax, edx
        ret
; )@@

; ##arity ; @@(primitive (##arity procedure)
        mov eax, [rax + field0]
        mov eax, [rax - 4]              ; it stands before the code
        ret
; )@@

; ##on-fault ; @@(primitive (##on-fault handler) (use x86/faults)
        mov [fault_handler], rax
        ret
; )@@

; )@@
