
; ---- For users' primitives ----

; @@(feature x86/convert (use x86/file-name)
; Copies the byte string in eax to free memory, with a zero after it. Gives its address in ecx and
; its length in eax. The copy lies beyond the room that a string as long would take.
from_string:
        push qword [rax + field1]
        push rdi
        imul ecx, [rax + field1], rib_size / 2
        add edi, ecx
        call place_name
        pop rdi
        pop rax
        shr eax, 1
        ret

; Makes a byte string of the eax bytes at rdx, or an empty one if eax is negative.
to_string:
        mov r8, rdx
        xor r9d, r9d
        test eax, eax
        cmovns r9d, eax
        lea r10d, [r9 + r9]
        lea eax, [rbp + empty_list]
.byte:
        dec r9d
        js .done
        xchg eax, edx
        movzx eax, byte [r8 + r9]
        add eax, eax
        xor ecx, ecx
        call new_rib
        jmp .byte
.done:
        mov edx, r10d
        push string_tag
        pop rcx
        jmp new_rib

; Copies the values in the list in eax to free memory, 4 bytes each, beyond the room that a list as
; long would take. Gives their address in ecx and their number in eax.
from_list:
        mov ecx, edi
        mov edx, eax
.measure:
        cmp byte [rdx + field2], 0      ; @@(feature (not engine/direct))@@
        test dl, rib_bits - pair_bits   ; @@(feature engine/direct)@@
        jne .copy_all
        add ecx, rib_size
        mov edx, [rdx + field1]
        jmp .measure
.copy_all:
        xchg eax, edx
        xor eax, eax
.copy:
        cmp byte [rdx + field2], 0      ; @@(feature (not engine/direct))@@
        test dl, rib_bits - pair_bits   ; @@(feature engine/direct)@@
        jne .done
        mov r8d, [rdx + field0]
        mov [rcx + 4 * rax], r8d
        inc eax
        mov edx, [rdx + field1]
        jmp .copy
.done:
        ret

; Makes a list of the eax values at rdx.
to_list:
        mov r8, rdx
        mov r9d, eax
        lea eax, [rbp + empty_list]
.item:
        dec r9d
        js .done
        xchg eax, edx
        mov eax, [r8 + 4 * r9]
        xor ecx, ecx
        call new_rib
        jmp .item
.done:
        ret

; Gives 0 for #f in eax, and otherwise 1.
from_boolean:
        cmp eax, ebp
        setne al
        movzx eax, al
        ret

; Gives #f for 0 in eax, and otherwise #t.
to_boolean:
        test eax, eax
        lea eax, [rbp + true]
        cmovz eax, ebp
        ret
; )@@

; @@(location import)@@
; @@(location decl)@@
