
; ---- The collector: when to run, on how much of the heap, and what room to leave ----
;
; Objects lie in the order of their making. Those from `young` up were made since the last
; collection, which usually looks at them alone. What survives slides down, and is then old.

; Room for new objects and frames is at least this, and more while many survive.
least_room      equ 0x200000
most_room       equ 0x2000000

; So much of the heap or the stack stays resident, since it would only be faulted in again.
kept_resident   equ 0x400000

; What a program may still take after a fault. A report of its calls needs more.
spare_room      equ 0x10000             ; @@(feature (not source-lines))@@
spare_room      equ 0x200000            ; @@(feature source-lines)@@

; The whole heap is collected when the old data has doubled, and grown by this.
least_growth    equ 0x400000            ; @@(feature (not (or gc/stress gc/interval)))@@
least_growth    equ 0x2000              ; @@(feature (or gc/stress gc/interval))@@

; The roots are the whole stack and what lies at `roots`. It changes every variable's register.
collect:
; @@(feature x86/interrupts
        cmp byte [is_interrupted], 0
        jne interrupted
; )@@
; @@(feature (not foreign)
; A user's primitive does not tell when it stores into an old object, and so then none is old.
        mov r15d, [rbp + young]
        mov eax, edi
        sub eax, r15d
        add rax, [rbp + allocated]
        mov [rbp + allocated], rax
        cmp rax, [rbp + next_review]
        jae collect_all
        cmp r15d, [rbp + old_limit]
        jb collect_from
; )@@
collect_all:
        mov r15d, first_space
collect_from:
        call slide_survivors
        add edi, card_size - 1
        and edi, -card_size
        mov [rbp + young], edi

; r9 is the size of the objects, r10 that and the stack's, and rax what is free.
        mov r11, stack_top
        sub r11, rsp
        lea r9d, [rdi - first_space]
        lea r10, [r9 + r11]
        mov ecx, [rbp + heap_bytes]
        mov eax, ecx
        sub rax, r10
        cmp r15d, first_space
        je .whole
        shr ecx, 3
        cmp rcx, rax
        jg collect_all

; rbx is the next room. It shrinks slowly, and always pays for scanning the roots.
.choose_room:
        mov ebx, edi
        sub ebx, r15d
; @@(feature (not foreign)
        shl rbx, 3
        mov ecx, [rbp + latest_room]
        lea ecx, [rcx + 2 * rcx]
        shr ecx, 2
        cmp rbx, rcx
        cmovb ebx, ecx
        mov ecx, [rbp + room_limit]
        cmp rbx, rcx
        cmova ebx, ecx
        mov [rbp + latest_room], ebx
; )@@
; @@(feature ##identity
        mov ecx, [identity_mask]
        lea rbx, [rbx + 4 * rcx]
; )@@
        lea rbx, [rbx + 2 * r11 + least_room]
        cmp rbx, rax
        cmovg rbx, rax

; Linux gets back what the stack has touched, and will not soon need.
        push rdi
        lea rdi, [r13 - spare_room]
        lea rsi, [rsp - kept_resident]
        sub rsi, rbx
        test rdi, rdi
        js .limits
        call release
.limits:
        pop rdi
        mov r13, rsp
        sub r13, rbx
        lea r12, [rdi + rbx]            ; @@(feature (not (or gc/stress gc/interval)))@@
        xor r12d, r12d                  ; @@(feature (and gc/stress (not gc/interval)))@@
; @@(feature gc/interval
        lea r12d, [rdi + 16 * ((RIBS) & 0xffffff)]     ; @@(replace RIBS gc/interval)@@
; )@@
        ret

; Give up when less than a quarter would be free, rather than collect ever more often.
.whole:
        shr ecx, 2
        cmp rcx, rax
        jg out_of_memory                ; @@(feature (not (or x86/faults recursion)))@@
        jg heap_is_full                 ; @@(feature (and recursion (not x86/faults)))@@
; @@(feature x86/faults
; A program that carries on after the fault may still hold all that. It gets enough room to let go,
; and faults again only if it takes more. If it never lets go, it ends.
        jle .fits
        cmp rax, -(least_slack / 2)
        jl no_memory
        and dword [rbp + old_limit], 0
        mov rcx, r10
        sub rcx, [rbp + last_overflow]
        mov eax, 2 * spare_room
        cmp rcx, spare_room
        jl .choose_room
        lea rax, [r9 + spare_room]      ; the fault drops the stack
        cmp rax, r10
        cmova rax, r10
        mov [rbp + last_overflow], rax
        jmp out_of_memory               ; @@(feature (not recursion))@@
        jmp heap_is_full                ; @@(feature recursion)@@
.fits:
        and qword [rbp + last_overflow], 0
; )@@
; @@(feature (not foreign)
; Old data may die without growing, so look again once the program has allocated twice as much.
        mov rdx, [rbp + allocated]
        add rdx, r9
        add rdx, rdx
        mov [rbp + next_review], rdx
; )@@
; Dead old objects keep young ones alive, so only what has proved to be live may widen the room.
        mov ecx, most_room
        lea rdx, [8 * r9]
        cmp rdx, rcx
        cmovb ecx, edx
        mov [rbp + room_limit], ecx
        lea rdx, [rdi + r9 + least_growth]
        or ecx, -1
        cmp rdx, rcx
        cmova edx, ecx
        mov [rbp + old_limit], edx
        push rax
        push rdi
        push r11
        mov edi, [rbp + room_limit]
        lea rdi, [rdi + rdx + least_room]
        mov esi, [rbp + cards]
        add esi, first_space >> (card_bits - entry_bits)
        push rsi
        call release
        pop rsi
        call release_cards
        pop r11
        pop rdi
        pop rax
        mov r15d, edi                   ; the room does not grow for old survivors @@(feature (not foreign))@@
        jmp .choose_room

; @@(feature recursion
; A stack of a 64th of what is in use puts the blame on recursion.
heap_is_full:
        shr r9, 6
        cmp r11, r9
        jb out_of_memory
        jmp too_deep
; )@@

; Frees the entries of the cards from rdi up to rsi.
release_cards:
        shr rdi, card_bits - entry_bits
        shr esi, card_bits - entry_bits
        mov eax, [rbp + cards]
        lea rdi, [rdi + rax + 0xfff]
        add rsi, rax
; Frees the pages from rdi up to rsi, if that is forwards.
release:
        and rdi, -0x1000
        sub rsi, rdi
        mov edx, 4                      ; MADV_DONTNEED
        jg advise
        ret

; @@(feature x86/remember
; Notes that the word at eax, which is below `young`, may refer to a young object. A root needs no
; note. It changes only the scratch registers.
remember:
        cmp eax, first_space
        jb .done
        mov ecx, eax
        shr ecx, 3
        shr eax, card_bits
        shl eax, entry_bits
        add eax, [rbp + cards]
        mov rdx, [rax + written_words]
        test rdx, rdx
        jz .first
.note:
        bts rdx, rcx
        mov [rax + written_words], rdx
.done:
        ret
.first:
        mov edx, [rbp + written_cards]
        mov [rax + next_written], edx
        mov [rbp + written_cards], eax
        xor edx, edx
        jmp .note
; )@@
