
; ---- The collector: Cheney's copying algorithm ----

; Room for new ribs is as large as what survives, plus this much.
least_room      equ 0x100000

; So much of an empty space stays resident, since a small heap would only fault it in again.
kept_resident   equ 0x400000

spare_room      equ 0x10000

; A rib that has been copied has this in field0, and its new address in field1.
forwarded       equ 1

collect:
; @@(feature x86/interrupts
        cmp byte [is_interrupted], 0
        jne interrupted
; )@@
        call spill                      ; @@(feature x86/quick)@@
        xchg r13d, [rbp + other_space]
        mov edi, r13d
        push rdi
        mov edx, edi                    ; the next field to scan
        xchg eax, esi                   ; the roots are the first two
        stosd
        xchg eax, ebx
        stosd
; @@(feature x86/faults
        mov eax, [rbp + fault_handler]
        stosd
; )@@
.scan:
        mov eax, [rdx]
        test al, 1
        jz .next
        cmp eax, first_space
        jb .next                        ; @@(feature (not x86/floats))@@
; @@(feature x86/floats
        jae .object
        cmp eax, raw_marker
        jne .next
        add edx, float_size - 4
        jmp .next
.object:
; )@@
        lea esi, [rax - 1]
        cmp dword [rsi], forwarded
        je .update
        lea ecx, [rdi + 1]
        movsq
        movsd
        mov [rax + field1], ecx
; @@(feature x86/floats
        cmp dword [rax + field0], raw_marker
        jne .no_float
        movsq
.no_float:
; )@@
; @@(feature (or ##make-array x86/digits)
        cmp dword [rax + field2], array_tag
        jne .copied
        mov ecx, [rax + field0]
        rep movsb
.copied:
; )@@
        mov dword [rax + field0], forwarded
.update:
        mov eax, [rax + field1]
        mov [rdx], eax
.next:
        add edx, 4
        cmp edx, edi
        jb .scan

        pop rsi
        lodsd
        mov ebx, [rsi]
; @@(feature x86/faults
        mov ecx, [rsi + 4]
        mov [rbp + fault_handler], ecx
; )@@
        xchg eax, esi
        call follow_identities          ; @@(feature ##identity)@@
        mov edx, [rbp + half_bytes]     ; @@(feature (or gc/stress (not x86/quick)))@@

; Linux gets the old space back.
; @@(feature (not gc/stress)
        mov ecx, [rbp + other_space]
        add ecx, kept_resident          ; @@(feature (not x86/quick))@@
; @@(feature x86/quick
        lea eax, [rdi + kept_resident]  ; as much as has survived stays too, since it will be back
        sub eax, r13d
        xor ax, ax                      ; a whole number of pages
        add ecx, eax
        mov edx, space_margin
        add edx, [rbp + space_limit]
        sub edx, eax
; Huge pages make a large heap several times quicker to fill.
        push rcx
        push 14                         ; MADV_HUGEPAGE
        pop r8
        push 28                         ; madvise
        pop rax
        call system_call
        pop rcx
; )@@
        push 4                          ; MADV_DONTNEED
        pop r8
        push 28                         ; madvise
        pop rax
        call system_call
        mov edx, [rbp + half_bytes]     ; @@(feature x86/quick)@@
; )@@

; Give up when less than a quarter would be free, rather than collect ever more often.
        mov eax, edi
        sub eax, r13d
        mov [rbp + last_survivors], eax ; @@(feature ##make-array)@@
        mov ecx, edx
        shr ecx, 2
        add ecx, eax
        cmp ecx, edx
        ja out_of_memory                ; @@(feature (not (or x86/faults recursion)))@@
        ja heap_is_full                 ; @@(feature (and recursion (not x86/faults)))@@
; @@(feature x86/faults
; A program that carries on after the fault may still hold all that. It gets enough room to let go,
; and faults again only if it takes more.
        jbe .fits
; @@(feature (not optimize/smallest)
        lea ecx, [rdx + 64 * spare_room]
        cmp eax, ecx
        ja no_memory                    ; it never lets go
; )@@
        mov ecx, eax
        sub ecx, [rbp + last_overflow]
        lea r12d, [rdi + 2 * spare_room]
        cmp ecx, spare_room
        jl run
        mov [rbp + last_overflow], eax
        jmp out_of_memory               ; @@(feature (not recursion))@@
        jmp heap_is_full                ; @@(feature recursion)@@
.fits:
        and dword [rbp + last_overflow], 0
; )@@
; @@(feature (not (or gc/stress gc/interval))
        lea eax, [rax + rax + least_room]
        cmp eax, edx
        cmova eax, edx
        lea r12d, [rax + r13]
; )@@
; @@(feature (and gc/stress (not gc/interval))
        mov r12d, edi                   ; the next allocation fills the heap
; )@@
; @@(feature gc/interval
        lea r12d, [rdi + rib_size * ((RIBS) & 0xffffff)]     ; @@(replace RIBS gc/interval)@@
; )@@
        jmp run

; @@(feature recursion
; A continuation for each 4 KB of the space, whose size is in edx, puts the blame on recursion.
heap_is_full:
        shr edx, 12
.cell:
        cmp ebx, first_space
        jb out_of_memory
        cmp dword [rbx + field2], 0
        jne .continuation
        mov ebx, [rbx + field1]
        jmp .cell
.continuation:
        mov ebx, [rbx + field0]
        dec edx
        jnz .cell
        jmp too_deep
; )@@
