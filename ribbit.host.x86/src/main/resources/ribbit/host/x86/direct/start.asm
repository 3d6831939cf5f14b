; Maps a space of rbp bytes with its cards, and the stack for a heap of rbx. What is advised or
; released later may reach past them, and Linux passes over that part.
start:
        mov ebx, full_size
        mov ebp, space_size
map_all:
        mov edi, roots
        mov esi, ebp
        shr esi, card_bits - entry_bits
        lea rsi, [rsi + rbp + first_space - roots]
        call map_memory
        lea esi, [rbx + least_slack]
        and esi, -0x200000              ; @@(feature heap-size)@@
        mov rdi, stack_top
        sub rdi, rsi
        call map_memory
        sub esi, kept_resident
        call prefer_huge_pages
        mov esi, space_size - kept_resident
        mov edi, first_space + kept_resident
        call prefer_huge_pages

        lea eax, [rbp + first_space - (first_space >> (card_bits - entry_bits))]
        mov ebp, constants + rib_bits
        mov [rbp + cards], eax
        mov [rbp + heap_bytes], ebx
        mov [rbp + process_stack], rsp
        mov rsp, stack_top
        lea edi, [rbp + field2]
        mov eax, special_tag
        mov ecx, 3 * rib_size / 8
        rep stosq
        mov edi, first_space
        mov [rbp + young], edi
        or r13, -1                      ; with r12 at 0, the first test of either sets both

; Each symbol starts with the value #f, and its name as a byte string.
        mov esi, symbol_names
        mov ebx, symbols + rib_bits
        jmp .test
.symbol:
        lea edx, [rbp + empty_list]
        xor r8d, r8d
.character:
        xor eax, eax
        lodsb
        add eax, eax
        jz .named
        call new_pair
        xchg eax, edx
        add r8d, 2
        jmp .character
.named:
        mov qword [rbx + field2], symbol_tag
        mov [rbx + field0], rbp
        xchg eax, edx
        mov edx, r8d
        mov ecx, string_tag
        call new_wide_rib
        mov [rbx + field1], rax
        add ebx, rib_size
.test:
        cmp ebx, symbols_end
        jb .symbol

; @@(location start)@@

        push underflow                  ; @@(feature ##call/cc)@@
        call program
        test eax, 8                     ; the size of this frame @@(feature ##call/cc)@@
        jmp halt

; Maps rsi bytes at rdi, which take no memory until they are touched.
map_memory:
        mov edx, 3                      ; readable and writable
        mov r10d, 0x4032                ; private, fixed, anonymous, not reserved
        mov eax, 9                      ; mmap; Linux starts a static executable with r9 at zero
        syscall
        test rax, rax
        js no_address_space             ; @@(feature heap-size)@@
        js .refused                     ; @@(feature (not heap-size))@@
        ret
; @@(feature (not heap-size)
; Nobody asked for that size, so take what there is. The first tries may be for more than was just
; refused, and so are refused too.
.refused:
        pop rax
        mov edi, roots
        mov rsi, stack_top - roots
        mov eax, 11                     ; munmap
        syscall
        sub ebx, heap_step
        jbe no_address_space
        mov ebp, ebx
        shr ebp, 3
        lea ebp, [rbx + rbp + least_slack]
        jmp map_all
; )@@

; Huge pages make a large heap several times quicker to fill.
prefer_huge_pages:
        mov edx, 14                     ; MADV_HUGEPAGE
advise:
        mov eax, 28                     ; madvise
        syscall
        ret

; Makes the rib [eax, edx, ecx] of values that have 32 bits, as the virtual machine's do.
new_rib:
        push 3
.widen:
        test al, 1
        jnz .next
        cdqe
.next:
        xchg rax, rdx
        xchg rdx, rcx
        dec dword [rsp]
        jnz .widen
        add rsp, 8
; Makes the rib [rax, rdx, rcx].
new_wide_rib:
        jrcxz new_pair
        mov [rdi], rcx
        mov [rdi + 8], rax
        mov [rdi + 16], rdx
        lea eax, [rdi + rib_bits]
        add edi, rib_size
        ret

new_pair:
        mov [rdi], rax
        mov [rdi + 8], rdx
        lea eax, [rdi + pair_bits]
        add edi, 16
        ret

; Returns to a procedure what a primitive has left in eax.
narrow_result:
        mov eax, eax
        test al, 1
        jnz wide_result
        cdqe
; Likewise rax.
wide_result:
        mov rsi, rax
        cmp rdi, r12
        ja .collect
        ret
.collect:
        push rsi
        call collect
        pop rsi
        ret

