; ---- The collector: Cheney's copying algorithm ----

; Room for new objects and frames is as large as what survives, plus this much.
least_room      equ 0x100000

; So much of a space or of the stack stays resident, since it would only be faulted in again.
kept_resident   equ 0x400000

spare_room      equ 0x10000

; An object that has been copied has this in field0, and its new value in field1.
forwarded       equ 1

; The roots are the whole stack and what lies at `roots`. It changes every variable's register.
collect:
; @@(feature x86/interrupts
        cmp byte [is_interrupted], 0
        jne interrupted
; )@@
        mov r15d, [rbp + space]
        mov edi, r15d
        xor edi, first_space ^ second_space
        mov [rbp + space], edi
        mov rdx, rsp
        mov r8, stack_top
        call copy_referents
        mov edx, roots
        mov r8d, roots_end
        call copy_referents
        mov edx, [rbp + space]
.breadth:
        mov r8, rdi
        call copy_referents
        cmp r8, rdi
        jne .breadth
        call follow_identities          ; @@(feature ##identity)@@

; The stack has no spare space, so it counts half. r10 is what is in use, and rbx the next room.
        mov r10, stack_top
        sub r10, rsp
        mov r9d, edi
        sub r9d, [rbp + space]
        lea rbx, [r9 + r10 + least_room]
        shr r10, 1
        add r10, r9
        mov rcx, [rbp + half_bytes]
        mov eax, ecx
        sub rax, r10
        cmp rbx, rax
        cmovg rbx, rax

; Give up when less than a quarter would be free, rather than collect ever more often.
        shr ecx, 2
        cmp rcx, rax
        jg out_of_memory                ; @@(feature (not (or x86/faults recursion)))@@
        jg heap_is_full                 ; @@(feature (and recursion (not x86/faults)))@@
; @@(feature x86/faults
; A program that carries on after the fault may still hold all that. It gets enough room to let go,
; and faults again only if it takes more.
        jle .fits
        mov ebx, 2 * spare_room
        mov rax, r10
        sub rax, [rbp + last_overflow]
        cmp rax, spare_room
        jl .release
        lea rax, [r9 + spare_room]      ; the fault drops the stack
        cmp rax, r10
        cmova rax, r10
        mov [rbp + last_overflow], rax
        jmp out_of_memory               ; @@(feature (not recursion))@@
        jmp heap_is_full                ; @@(feature recursion)@@
.fits:
        and qword [rbp + last_overflow], 0
.release:
; )@@

; Linux gets back what the old space and the stack have touched, and will not soon need.
        push rdi
        lea rdi, [r9 + rbx + kept_resident]
        add rdi, r15
        lea rsi, [r15 + space_size]
        call release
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

; @@(feature recursion
; A stack of a 64th of what is in use puts the blame on recursion.
heap_is_full:
        sub r10, r9
        shr r9, 7
        cmp r10, r9
        jb out_of_memory
        jmp too_deep
; )@@

; Frees the pages from rdi up to rsi, if that is forwards.
release:
        and rdi, -0x1000
        sub rsi, rdi
        mov edx, 4                      ; MADV_DONTNEED
        jg advise
        ret

; Copies what the words from rdx up to r8 refer to, and updates them. Code and constants lie below
; the heap, so a return address is passed over like them.
copy_referents:
        jmp .test
.word:
        mov rax, [rdx]
        test al, 1
        jz .next
        cmp eax, first_space
        jb .next                        ; @@(feature (not x86/floats))@@
        jb .below_heap                  ; @@(feature x86/floats)@@
        mov rsi, [rax + field0]
        mov rbx, [rax + field1]
        cmp rsi, forwarded
        je .update
        mov qword [rax + field0], forwarded
        test al, rib_bits - pair_bits
        jnz .rib
        mov [rdi], rsi
        mov [rdi + 8], rbx
        lea ebx, [rdi + pair_bits]
        add edi, 16
.forward:
        mov [rax + field1], rbx
.update:
        mov [rdx], rbx
.next:
        add rdx, 8
.test:
        cmp rdx, r8
        jb .word
        ret
; @@(feature x86/floats
.below_heap:
        cmp eax, raw_marker
        jne .next
        add rdx, 8
        jmp .next
; )@@
.rib:
        mov rcx, [rax + field2]
        mov [rdi], rcx
        mov [rdi + 8], rsi
; @@(feature x86/blocks
        cmp dword [rax + block_length], 0
        jg .block
; )@@
        mov [rdi + 16], rbx
        xor esi, esi
        cmp rcx, procedure_tag
        je .more
        cmp rcx, array_tag
        jne .pad
        jmp .more
.element:
        mov rcx, [rax + rsi + elements]
        mov [rdi + rsi + 24], rcx
        add esi, 8
.more:
        cmp rsi, rbx
        jb .element
.pad:
        mov qword [rdi + rsi + 24], 0
        lea ebx, [rdi + rib_bits]
        lea edi, [rdi + rsi + 24 + 8]
        and edi, -16
        jmp .forward
; @@(feature x86/blocks
; The words past the last element will be scanned too, so they are cleared: two, after a lone one.
.block:
        shr rcx, 30                     ; the size of the elements
        mov esi, 16
.two_words:
        movups xmm0, [rax + rsi + field2]
        movups [rdi + rsi], xmm0
        add esi, 16
        cmp esi, ecx
        jbe .two_words
        mov qword [rdi + rcx + 8], 0
        mov qword [rdi + rcx + 16], 0
        lea ebx, [rdi + rib_bits]
        add edi, esi
        jmp .forward
; )@@

; @@(feature (or ##make-array x86/packed-arguments)
; Makes an array of rsi elements, each rbx. The count is not negative.
make_array:
        mov eax, [rbp + half_bytes]
        shr eax, 2
        cmp rsi, rax
        ja out_of_memory
        lea rax, [rdi + 4 * rsi]
        cmp rax, r12
        jbe .allocate
        push rsi
        push rbx
        call collect
        pop rbx
        pop rsi
        lea rax, [rdi + 4 * rsi]
        mov ecx, [rbp + space]
        sub rax, rcx
        cmp rax, [rbp + half_bytes]
        ja out_of_memory
.allocate:
        lea ecx, [4 * rsi]
        call begin_array
        jmp .test
.element:
        mov [rsi + rcx + elements], rbx
.test:
        sub ecx, 8
        jns .element
        ret
; )@@

; @@(feature (or ##make-array x86/packed-arguments ##call/cc)
; Allocates an array of ecx bytes in rsi, and leaves its elements to be set.
begin_array:
        mov qword [rdi], array_tag
        mov qword [rdi + 8], 0
        mov [rdi + 16], rcx
        lea esi, [rdi + rib_bits]
        lea edi, [rdi + rcx + 24 + 8]
        and edi, -16
        ret
; )@@

