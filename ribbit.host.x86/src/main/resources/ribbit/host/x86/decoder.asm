
; ---- Decoding: from the RIBN to symbols and instructions in the heap ----

ribn_half_base  equ HALF_BASE   ; @@(replace HALF_BASE encoding/half-ribn-base)@@

        mov esi, ribn

; @@(feature compression/lzss/2b
lzss_base       equ RIBN_BASE   ; @@(replace RIBN_BASE compression/lzss/2b/ribn-base)@@
lzss_size_base  equ SIZE_BASE   ; @@(replace SIZE_BASE compression/lzss/2b/size-base)@@

; Expand the RIBN into the second space, which is unused until the first collection.
        mov edi, [rbp + other_space]
        push rdi
expand:
        lodsb
        stosb
        sub al, lzss_base
        jb .next
        dec edi
        mov ah, al
        lodsb
        cdq
        mov cl, lzss_size_base
        div ecx
        push rsi
        mov esi, edi
        sub esi, eax
        lea ecx, [rdx + 3]
        rep movsb
        pop rsi
.next:
        cmp esi, image_end
        jb expand
        pop rsi
; )@@

        mov edi, first_space
        mov r13d, edi
        mov r15d, new_rib               ; a call through a register is shorter

; The cells of the symbol table go on the machine's stack too, so that an index finds one at once.
; @@(feature (not encoding/incremental)
        xor edx, edx
        call read_number
        mov r8d, edx                    ; how many nameless symbols are left
; )@@
        lea eax, [rbp + empty_list]
        push rax
read_symbol:
        lea ebx, [rbp + empty_list]     ; the characters of its name
        xor eax, eax
        cdq
; @@(feature (not encoding/incremental)
        dec r8d
        jns .named
; )@@
.character:
        lodsb
        cmp al, ','
        je .named
        cmp al, ';'
        je .named
        add eax, eax
        call push_value
        add edx, 2
        jmp .character
.named:
        xchg eax, ebx
        push string_tag
        pop rcx
        call r15
        xchg eax, edx
        mov eax, ebp
        push symbol_tag
        pop rcx
        call r15
        cmp bl, ';'                     ; nothing below changes the flags
        pop rdx
        push rdx
        push 0
        pop rcx
        call r15
        push rax
        jne read_symbol

; @@(feature encoding/incremental
first_shared    equ FIRST   ; @@(replace FIRST encoding/incremental/first-shared)@@
first_lone      equ FIRST   ; @@(replace FIRST encoding/incremental/first-lone)@@

; The first symbols are #f, #t, () and the primitives, which hold the table.
        xchg eax, ebx
        push -2 * 3
        pop rdx                         ; the primitive's index
set_preset_symbol:
        imul eax, edx, rib_size / 2
        lea eax, [rbp + rax + 3 * rib_size]
        test edx, edx
        js .set
        xchg eax, edx
        pop rdx
        push rdx
        push procedure_tag
        pop rcx
        call r15
.set:
        mov ecx, [rbx + field0]
        mov [rcx + field0], eax
        mov ebx, [rbx + field1]
; @@(feature (not x86/linked)
        add edx, 2
        cmp edx, 2 * (first_shared - 3)
; )@@
; @@(feature x86/linked
        movzx ecx, byte [rdx + primitive_0]
        add rdx, rcx
        cmp edx, past_primitives - primitive_0
; )@@
        jne set_preset_symbol

; More cells, before all the others, move on each time that they are used. The last of five does
; not, but is that of the latest set.
; @@(feature encoding/ordered
first_ahead     equ FIRST   ; @@(replace FIRST encoding/ordered/first-ahead)@@
moving_cells    equ 4
extra_cells     equ 5
        push rbx
        push qword [rsp + 8 * (first_ahead + 1)]
        push qword [rsp]
; )@@
moving_cells    equ 2           ; @@(feature (not encoding/ordered))@@
extra_cells     equ 2           ; @@(feature (not encoding/ordered))@@
        push rbx
        push qword [rsp + 8 * (first_lone + extra_cells - 1)]
        mov r14, rsp
; )@@

; @@(feature (not encoding/incremental)
; Symbol 0 is the primitive ##rib, which holds the table. The next three are #f, #t and ().
        mov r14, rsp
        xchg eax, edx
        mov ebx, edx
        xor eax, eax
        push procedure_tag
        pop rcx
        call r15
        mov edx, ebp
set_fixed_symbol:
        mov ecx, [rbx + field0]
        mov [rcx + field0], eax
        mov ebx, [rbx + field1]
        mov eax, edx
        add edx, rib_size
        cmp dl, 1 + 4 * rib_size        ; `constants` is a multiple of 256
        jb set_fixed_symbol
; )@@

; The decoding stack is the machine's stack, from r14 down.
; Bit 0 of a range's number means long, and bit 1 a symbol; the rest is the operation.
read_instruction:
        xor eax, eax
        lodsb
        call decode_character           ; @@(feature encoding/text)@@
        push -1
        pop rcx
.find_range:
        inc ecx
        mov edx, eax
        sub al, [rcx + range_sizes]
        jae .find_range
        mov cl, [rcx + range_numbers]   ; @@(feature encoding/original)@@
        shr ecx, 1
        jnc read_operand
        push read_operand               ; @@(feature (not encoding/incremental))@@

; Reads a number into edx, which holds its start. Where it has no other use, it does not return.
read_number:
        xor eax, eax
        lodsb
        call decode_character           ; @@(feature encoding/text)@@
        imul edx, edx, ribn_half_base
        add edx, eax
        add al, -ribn_half_base
        jnc .done
        add edx, -ribn_half_base
        jmp read_number
.done:
        ret                             ; @@(feature (not encoding/incremental))@@

read_operand:
        lea eax, [rdx + rdx]
        shr ecx, 1                      ; 0 jump, 1 call, 2 set, 3 get, 4 const, 5 procedure, 6 if
        jnc .has_operand
; @@(feature encoding/optimal
        cmp cl, 5
        jne .symbol
        pop rax                         ; SHARE
        push rax
.tail:
        dec edx
        js .push
        mov eax, [rax + field2]
        jmp .tail
.symbol:
; )@@
        mov eax, [r14 + 8 * rdx]
; @@(feature encoding/incremental
        cmp edx, moving_cells
        jae .found
        mov ebx, [rax + field1]
        mov [r14 + 8 * rdx], ebx
.found:
; )@@
; @@(feature encoding/ordered
        cmp cl, 2
        jne .noted
        mov [r14 + 8 * moving_cells], eax
.noted:
; )@@
        mov eax, [rax + field0]
.has_operand:
        cmp cl, 5
        jb .link
        pop rcx
        je .procedure
        xchg eax, ecx
        push 5
        jmp .merge
.procedure:
        xor edx, edx                    ; @@(feature (not known-no-arity))@@
; @@(feature known-no-arity
        xchg eax, edx                   ; field1 of the code is 1 if its calls pass no count
        and al, -2
        and edx, 2
; )@@
        call r15
        cmp rsp, r14
        je start_program
        mov cl, procedure_tag           ; new_rib left field1, which is small, in ecx
        call r15                        ; the captured stack is never used, so any integer will do
        push 4
.merge:
        pop rcx
.link:
        dec ecx
        jns .has_next
        inc ecx
        push rcx                        ; a jump is a call with no next instruction
.has_next:
        xchg eax, edx
        lea eax, [rcx + rcx]
        pop rcx
        call r15
.push:
        push rax
        jmp read_instruction

; @@(feature encoding/text
; Turns the character in al into its code.
decode_character:
        sub al, 35
        jae .done
        mov al, 57
.done:
        ret
; )@@

; @@(feature encoding/original
range_sizes:
        db 20, 1, 2, 30, 1, 2, 1, 2, 10, 1, 2, 11, 1, 2, 4, 1, 1
range_numbers:
        db 2, 1, 3, 6, 5, 7, 9, 11, 12, 13, 15, 16, 17, 19, 20, 21, 24
; )@@
; @@(feature encoding/optimal
range_sizes:
        db SIZES        ; @@(replace SIZES (list->host encoding/optimal/start "" ", " ""))@@
; )@@
