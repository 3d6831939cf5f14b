
; ---- The collector: marking what is live, and sliding it down ----
;
; The heap is cut into cards of 32 cells, each cell of 16 bytes, and a table has an entry for each
; card. An object's new address is its card's, plus the live cells before it there.
;
; r15 is where the collected part starts, and r14 the table, offset so that an address finds it.
; Code and constants lie below the heap, so a return address is passed over as an old object is.

card_bits       equ 9
card_size       equ 1 << card_bits
entry_bits      equ 4
entry_size      equ 1 << entry_bits

; An entry, during a collection.
live_cells      equ 0
raw_cells       equ 4                   ; those that hold no values
new_address     equ 8                   ; less 16

; An old card's entry, between collections. The written ones are in a list, which ends with 0.
written_words   equ 0
next_written    equ 12

; Leaves rdi after the last survivor.
slide_survivors:
        mov r14d, [rbp + cards]
; @@(feature x86/remember
        cmp r15d, first_space
        jne .mark
        call forget_written
.mark:
; )@@
        mov r9d, mark_words
        call visit_roots

        add edi, card_size - 1
        shr edi, card_bits
        shl edi, entry_bits
        add edi, r14d                   ; where the entries end
        call first_entry
        lea edx, [r15 - 16]
.place:
        mov [rax + new_address], edx
        popcnt ecx, [rax + live_cells]
        shl ecx, 4
        add edx, ecx
        add eax, entry_size
        cmp eax, edi
        jb .place

        mov r9d, update_words
        call visit_roots
        call forget_written             ; @@(feature x86/remember)@@
        call follow_identities          ; @@(feature ##identity)@@

        mov r10d, edi
        call first_entry
        mov r9d, eax
        mov edi, r15d
        mov r8d, r15d
.card:
        mov r11d, [r9 + live_cells]
        test r11d, r11d
        jnz .cell
.next_card:
        add r8d, card_size
        add r9d, entry_size
        cmp r9d, r10d
        jb .card

        mov edx, edi
        call first_entry
        mov edi, eax
        mov ecx, r9d
        sub ecx, edi
        shr ecx, 3
        xor eax, eax
        rep stosq
        mov edi, edx
        ret

.cell:
        bsf edx, r11d
        lea eax, [r11 - 1]
        and r11d, eax
; @@(feature x86/raw-blocks
        mov eax, [r9 + raw_cells]
        bt eax, edx
        lea edx, [8 * rdx]
        jc .raw
        lea edx, [r8 + 2 * rdx]
; )@@
; @@(feature (not x86/raw-blocks)
        shl edx, 4
        add edx, r8d
; )@@
        mov rax, [rdx]
        call update_value
        mov [rdi], rax
        mov rax, [rdx + 8]
        call update_value
        mov [rdi + 8], rax
.moved:
        add edi, 16
        test r11d, r11d
        jnz .cell
        jmp .next_card
; @@(feature x86/raw-blocks
.raw:
        movups xmm0, [r8 + 2 * rdx]
        movups [rdi], xmm0
        jmp .moved
; )@@

first_entry:
        mov eax, r15d
        shr eax, card_bits - entry_bits
        add eax, r14d
        ret

; Calls r9 on each run of roots, from rdx up to r8. Only return addresses lie between this
; routine and the program's frames.
visit_roots:
        mov rdx, rsp
        mov r8, stack_top
        call r9
        mov edx, roots
        mov r8d, roots_end
; @@(feature (not x86/remember)
        jmp r9
; )@@
; @@(feature x86/remember
        call r9
        mov r10d, [rbp + written_cards]
        jmp .test
.card:
        mov r11, [r10 + written_words]
.word:
        mov eax, r10d
        sub eax, r14d
        shl eax, card_bits - entry_bits
        bsf rdx, r11
        btr r11, rdx
        lea edx, [rax + 8 * rdx]
        lea r8d, [rdx + 8]
        call r9
        test r11, r11
        jnz .word
        mov r10d, [r10 + next_written]
.test:
        test r10d, r10d
        jnz .card
        ret

forget_written:
        xor eax, eax
        xchg eax, [rbp + written_cards]
        jmp .test
.card:
        and qword [rax + written_words], 0
        mov eax, [rax + next_written]
.test:
        test eax, eax
        jnz .card
        ret
; )@@

; Gives the words from rdx up to r8 the new addresses of what they refer to.
update_words:
        mov rax, [rdx]
        call update_value
        mov [rdx], rax
        add rdx, 8
        cmp rdx, r8
        jb update_words
        ret

; Gives the value in rax as it will be. It changes rbx, rcx and rsi.
update_value:
        test al, 1
        jz .done
        cmp eax, r15d
        jb .done
        mov ebx, eax
        shr ebx, card_bits
        shl ebx, entry_bits
        mov ecx, eax
        shr ecx, 4
        not ecx
        add ebx, r14d
        mov esi, [rbx + live_cells]
        shl esi, cl                     ; drops the cells after this one
        popcnt esi, esi
        shl esi, 4
        and eax, 15
        add eax, esi
        add eax, [rbx + new_address]
.done:
        ret

; Marks all that the words from rdx up to r8 lead to. The stack has the runs that are left over.
mark_words:
        push 0
.word:
        mov rax, [rdx]
        add rdx, 8
        test al, 1
        jz .test
        cmp eax, r15d
        jb .test
        mov ebx, eax
        shr ebx, card_bits
        shl ebx, entry_bits
        add ebx, r14d
        mov ecx, eax
        shr ecx, 4
        mov esi, [rbx + live_cells]
        bts esi, ecx
        jc .test
        mov [rbx + live_cells], esi
        cmp rdx, r8
        jae .enter
        push rdx
        push r8
.enter:
        test al, rib_bits - pair_bits
        jnz .rib
        lea edx, [rax + field0]
        lea r8d, [rax + field0 + 16]
        jmp .word
.test:
        cmp rdx, r8
        jb .word
.left_over:
        pop r8
        test r8, r8
        jz .done
        pop rdx
        jmp .word
.done:
        ret

; esi becomes the size in bytes of what follows field 2.
.rib:
        mov rsi, [rax + field2]
; @@(feature (or x86/blocks x86/raw-blocks)
        mov edx, [rax + block_length]
        test edx, edx
        jg .block
; )@@
        cmp rsi, procedure_tag
        je .array
        cmp rsi, array_tag
        mov esi, 16
        jne .sized
.array:
        mov esi, [rax + field1]
        add esi, 16
.sized:
        lea edx, [rax + field2]
        lea r8d, [rax + field0 + rsi]
        test esi, 8
        jnz .even
        and qword [r8], 0               ; the spare word will be moved as a value
.even:
        call mark_cells
        jmp .word
; @@(feature (or x86/blocks x86/raw-blocks)
.block:
        lea esi, [4 * rdx]              ; which drops raw_flag
; @@(feature x86/raw-blocks
        test edx, raw_flag
        jz .sized
        push rsi
        push rbx
        push rcx
        call mark_cells
        pop rcx
        pop rbx
        pop rsi
        add ebx, raw_cells
        call mark_cells
        jmp .left_over
; )@@
; @@(feature (not x86/raw-blocks)
        jmp .sized
; )@@
; )@@

; Sets the bits for an object with esi bytes after its first word, from bit cl of the mask at rbx.
mark_cells:
        add esi, 8 + 15
        shr esi, 4
        and ecx, 31
        add esi, ecx
        or eax, -1
        shl eax, cl
        jmp .test
.full:
        or [rbx], eax
        add ebx, entry_size
        or eax, -1
.test:
        sub esi, 32
        jg .full
        mov ecx, esi
        neg ecx
        shl eax, cl
        shr eax, cl
        or [rbx], eax
        ret

; @@(feature ##identity
; Gives the new place of the object in eax, or 0 if it is dead.
follow_object:
        cmp eax, r15d
        jb .done
        mov ecx, eax
        shr ecx, card_bits
        shl ecx, entry_bits
        add ecx, r14d
        mov ebx, [rcx + live_cells]
        mov ecx, eax
        shr ecx, 4
        bt ebx, ecx
        jnc .dead
        push rsi
        call update_value
        pop rsi
.done:
        ret
.dead:
        xor eax, eax
        ret
; )@@
