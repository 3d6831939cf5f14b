
; ---- Primitives ----
;
; A primitive finds its arguments in eax, edx and ecx, already popped, and returns its result in
; eax with `ret`. It may allocate with new_rib and push_value.

primitive_table:
; @@(primitives (gen "        dw primitive_" index " - elf_header\n"))@@

; @@(primitives (gen "\n" head "primitive_" index ":\n        db " arity "\n" body)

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
        mov eax, [rax + field0]
        mov edx, ebx
        push procedure_tag
        pop rcx
        jmp new_rib
; )@@

; ##rib? ; @@(primitive (##rib? value)
        test al, 1
        mov eax, ebp
        jz .done
        add al, true
.done:
        ret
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
        xchg eax, edx
        mov [rdx + field0], eax
        ret
; )@@

; ##field1-set! ; @@(primitive (##field1-set! rib value)
        xchg eax, edx
        mov [rdx + field1], eax
        ret
; )@@

; ##field2-set! ; @@(primitive (##field2-set! rib value)
        xchg eax, edx
        mov [rdx + field2], eax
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

; ##quotient ; @@(primitive (##quotient dividend divisor)
        mov ecx, edx
        cdq
        idiv ecx
        add eax, eax
        ret
; )@@

; ##apply ; @@(primitive (##apply procedure arguments)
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
        jmp call_procedure
; )@@

; ##exit ; @@(primitive (##exit status)
        sar eax, 1
        push rax
        jmp exit
; )@@

; ##getchar ; @@(primitive (##getchar) (use x86/input)
        xor eax, eax
        jmp read_byte
; )@@

; ##putchar ; @@(primitive (##putchar code) (use x86/output)
        push 2 * 1
        pop rdx
        jmp write_byte
; )@@

; ##stdin-fd ; @@(primitive (##stdin-fd)
        xor eax, eax
        ret
; )@@

; ##stdout-fd ; @@(primitive (##stdout-fd)
        push 2 * 1
        pop rax
        ret
; )@@

; ##stderr-fd ; @@(primitive (##stderr-fd)
        push 2 * 2
        pop rax
        ret
; )@@

; ##get-fd-input-file ; @@(primitive (##get-fd-input-file name) (use x86/open)
        xor edx, edx
        jmp open_file
; )@@

; ##get-fd-output-file ; @@(primitive (##get-fd-output-file name) (use x86/open)
        mov edx, 0o1101                 ; write only, create, truncate
        jmp open_file
; )@@

; ##read-char-fd ; @@(primitive (##read-char-fd handle) (use x86/input)
        call read_byte
        jns .done
        lea eax, [rbp + empty_list]
.done:
        ret
; )@@

; ##write-char-fd ; @@(primitive (##write-char-fd code handle) (use x86/output)
        jmp write_byte
; )@@

; ##char-ready-fd? ; @@(primitive (##char-ready-fd? handle)
; @@(feature (and x86/input buffered-io)
        call find_input_buffer
        jb .ready
; )@@
        call flush                      ; @@(feature x86/buffered-output)@@
        shr eax, 1
        push 1                          ; one descriptor, and the event "readable"
        pop rdx
        mov [rdi], eax
        mov [rdi + 4], edx
        mov ecx, edi
        xor r8d, r8d                    ; do not wait
        push 7                          ; poll
        pop rax
        call system_call
        test eax, eax
        mov eax, ebp
        jz .done
.ready:
        lea eax, [rbp + true]
.done:
        ret
; )@@

; ##close-input-fd ; @@(primitive (##close-input-fd handle) (use x86/close)
; @@(feature (and x86/input buffered-io)
        call find_input_buffer
        mov [rdx + input_held], ecx
; )@@
        jmp close_file
; )@@

; ##close-output-fd ; @@(primitive (##close-output-fd handle) (use x86/close)
        jmp close_file
; )@@

; )@@

ribn:
        db RIBN         ; @@(replace RIBN (encode-as-bytes "auto" "" "," ""))@@
image_end:
