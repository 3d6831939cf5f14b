
; ---- Numbers that stay with an object when it moves, for both engines ----
;
; A hash table, in memory of its own, has an entry of two words for each object that has been asked
; for its number: the object, or 0 in a free entry, and the number as a value. Each collection makes
; a new table, of the objects that have survived.

; @@(feature ##identity
identities      equ constants - 0x100   ; the table's address
identity_mask   equ constants - 0x0f8   ; its size less that of an entry, or 0 before the first
identity_count  equ constants - 0x0f4
last_identity   equ constants - 0x0f0

; Gives in r8 the entry of the object in eax, or else a free one.
find_identity:
        mov ecx, eax
        imul rcx, rcx, 0x61c88647
        shr rcx, 26
.probe:
        and ecx, [identity_mask]
        mov r8, [identities]
        add r8, rcx
        add ecx, 8
        cmp dword [r8], 0
        je .done
        cmp [r8], eax
        jne .probe
.done:
        ret

; The collector calls this while it can still tell where each object has gone.
follow_identities:
        mov edx, first_space
        cmp dword [identity_mask], 0
        jne move_identities
        ret

; Moves the entries to a table that is at most a quarter full. Objects from edx up have been copied,
; or else are dead.
move_identities:
        push rdi
        push rsi
        push rdx
        mov esi, 0x1000
        mov eax, [identity_count]
        shl rax, 5
.larger:
        add rsi, rsi
        cmp rsi, rax
        jb .larger
        xor edi, edi
        mov edx, 3                      ; readable and writable
        mov r10d, 0x4022                ; private, anonymous, not reserved
        xor r9d, r9d
        mov eax, 9                      ; mmap
        syscall
        test rax, rax
        js no_memory
        pop rdx
        mov rdi, [identities]
        mov [identities], rax
        sub esi, 8
        xchg esi, [identity_mask]
        and dword [identity_count], 0
        test esi, esi
        jz .done
        add esi, 8
        mov r9d, esi
.entry:
        mov eax, [rdi + r9 - 8]
        test eax, eax
        jz .next
        cmp eax, edx
        jb .keep
; @@(feature engine/direct
        call follow_object
        test eax, eax
        jz .next
; )@@
; @@(feature (not engine/direct)
        cmp dword [rax + field0], forwarded
        jne .next
        mov eax, [rax + field1]
; )@@
.keep:
        call find_identity
        mov [r8], eax
        mov eax, [rdi + r9 - 4]
        mov [r8 + 4], eax
        inc dword [identity_count]
.next:
        sub r9d, 8
        jnz .entry
        mov eax, 11                     ; munmap
        syscall
.done:
        pop rsi
        pop rdi
        ret
; )@@

; @@(primitives (gen)

; ##identity ; @@(primitive (##identity rib)
        mov ecx, [identity_count]
        shl ecx, 4
        cmp ecx, [identity_mask]
        jb .has_room
        push rax
        or edx, -1
        call move_identities
        pop rax
.has_room:
        call find_identity
        cmp [r8], eax
        je .known
        mov [r8], eax
        inc dword [identity_count]
        add dword [last_identity], 2
        mov eax, [last_identity]
        and eax, 0x3ffffffe
        mov [r8 + 4], eax
.known:
        mov eax, [r8 + 4]
        ret
; )@@

; )@@
