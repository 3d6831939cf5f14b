
; ---- The collector: Cheney's copying algorithm ----

; Room for new ribs is as large as what survives, plus this much.
least_room      equ 0x100000

; So much of an empty space stays resident, since a small heap would only fault it in again.
kept_resident   equ 0x400000

spare_room      equ 0x10000

; A rib that has been copied has this in field0, and its new address in field1.
forwarded       equ 1

collect:
        call spill                      ; @@(feature x86/quick)@@
        push r13
        xor r13d, first_space ^ second_space
        mov edi, r13d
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
        jb .next
        lea esi, [rax - 1]
        cmp dword [rsi], forwarded
        je .update
        lea ecx, [rdi + 1]
        movsq
        movsd
        mov [rax + field1], ecx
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

        mov esi, [r13]
        mov ebx, [r13 + 4]
; @@(feature x86/faults
        mov eax, [r13 + 8]
        mov [rbp + fault_handler], eax
; )@@
        pop rcx
; @@(feature (not gc/stress)
        add ecx, kept_resident
        mov edx, space_size - kept_resident
; @@(feature x86/quick
        mov eax, edi                    ; so does as much as has survived, which will be back
        sub eax, r13d
        and eax, -0x1000
        add ecx, eax
        sub edx, eax
; )@@
        call map_fresh_memory
; )@@

; Give up when less than a quarter would be free, rather than collect ever more often.
        mov eax, edi
        sub eax, r13d
        mov [rbp + last_survivors], eax ; @@(feature ##make-array)@@
        cmp eax, half_size - half_size / 4
        ja out_of_memory                ; @@(feature (not x86/faults))@@
; @@(feature x86/faults
; A program that carries on after the fault may still hold all that. It gets enough room to let go,
; and faults again only if it takes more.
        jbe .fits
        mov ecx, eax
        sub ecx, [rbp + last_overflow]
        lea r12d, [rdi + 2 * spare_room]
        cmp ecx, spare_room
        jl run
        mov [rbp + last_overflow], eax
        jmp out_of_memory
.fits:
        and dword [rbp + last_overflow], 0
; )@@
; @@(feature (not (or gc/stress gc/interval))
        lea eax, [rax + rax + least_room]
        mov ecx, half_size
        cmp eax, ecx
        cmova eax, ecx
        lea r12d, [rax + r13]
; )@@
; @@(feature (and gc/stress (not gc/interval))
        mov r12d, edi                   ; the next allocation fills the heap
; )@@
; @@(feature gc/interval
        lea r12d, [rdi + rib_size * ((RIBS) & 0xffffff)]     ; @@(replace RIBS gc/interval)@@
; )@@
        jmp run

; Replaces the edx bytes at ecx by zero pages, which take no memory until they are touched.
map_fresh_memory:
        push 3                          ; readable and writable
        pop r8
        mov r10d, 0x4032                ; private, fixed, anonymous, not reserved
        xor r9d, r9d
        push 9                          ; mmap
        pop rax
        call system_call
        test rax, rax
        js no_memory
; @@(feature x86/quick
; Huge pages make a large heap several times quicker to fill. They are asked for only past what
; stays resident, which is what a collection maps.
        cmp eax, first_space
        jb .done
        xchg eax, ecx
        mov r8b, 14                     ; MADV_HUGEPAGE
        push 28                         ; madvise
        pop rax
        call system_call
.done:
; )@@
        ret

