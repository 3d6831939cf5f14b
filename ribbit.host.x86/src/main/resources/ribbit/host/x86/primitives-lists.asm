; Loops over lists, which the interpreter would take many times longer for. What they allocate
; goes into the slack of the space, which for all but the largest heaps is more than can be live.
; @@(primitives (gen)

; ##length ; @@(primitive (##length value)
; Gives #f for anything but a list. A mark moves up whenever the count has doubled, to catch a cycle.
        xor ecx, ecx
.mark:
        mov edx, eax
.pair:
        test al, 1
        jz .other
        cmp dword [rax + field2], 0
        jne .end
        mov eax, [rax + field1]
        lea r8d, [rcx + 2]
        cmp eax, edx
        je .other
        xchg ecx, r8d
        test ecx, r8d
        jz .mark
        jmp .pair
.end:
        cmp eax, constants + 1 + empty_list
        xchg eax, ecx
        je .done
.other:
        mov eax, ebp
.done:
        ret
; )@@

; ##list-tail ; @@(primitive (##list-tail items count)
; Gives #f if there are too few pairs.
.pair:
        sub edx, 2
        js .done
        test al, 1
        jz .short
        cmp dword [rax + field2], 0
        mov eax, [rax + field1]
        je .pair
.short:
        mov eax, ebp
.done:
        ret
; )@@

; ##append ; @@(primitive (##append front back) (use x86/copy-pairs)
        or r9d, -1
        jmp copy_pairs
; )@@

; ##take ; @@(primitive (##take items count) (use x86/copy-pairs)
        mov r9d, edx
        lea edx, [rbp + empty_list]
        jmp copy_pairs
; )@@

; ##recode ; @@(primitive (##recode items tag) (use x86/copy-pairs)
; Lists a rib with that tag for each item, or for the tag 0, field 0 of each.
        mov r10d, edx
        lea edx, [rbp + empty_list]
        or r9d, -1
        jmp recode_pairs
; )@@

; ##store-items! ; @@(primitive (##store-items! sequence index items)
        mov r8d, [rax + field0]
        jmp .test
.item:
        mov r9d, [rcx + field0]
        mov [r8 + 2 * rdx + elements], r9d
        add edx, 2
        mov ecx, [rcx + field1]
.test:
        cmp byte [rcx + field2], 0
        je .item
        ret
; )@@

; ##slice ; @@(primitive (##slice sequence start end)
        mov r8d, [rax + field0]
        mov r9d, edx
        mov r10d, ecx
        lea eax, [rbp + empty_list]
        jmp .test
.item:
        mov ecx, r13d
        add ecx, [rbp + space_limit]
        cmp edi, ecx
        ja out_of_memory
        xchg eax, edx
        sub r10d, 2
        mov eax, [r8 + 2 * r10 + elements]
        xor ecx, ecx
        call new_rib
.test:
        cmp r10d, r9d
        jne .item
        ret
; )@@

; )@@

; @@(feature x86/copy-pairs
; Copies the list in eax, or as many of its pairs as the value in r9d says, to before edx.
copy_pairs:
        or r10d, -1
; Likewise, changing each item as ##recode does, unless the tag in r10d is negative.
recode_pairs:
        lea r8d, [rdi + 4]              ; where the next pair is linked from
        push r8
        scasq
        jmp .test
.pair:
        mov ecx, r13d
        add ecx, [rbp + space_limit]
        cmp edi, ecx
        ja out_of_memory
        mov ecx, [rax + field0]
; @@(feature ##recode
        test r10d, r10d
        js .link
        jz .unwrap
        mov [rdi], rcx
        mov [rdi + 8], r10d
        lea ecx, [rdi + 1]
        add edi, rib_size
        jmp .link
.unwrap:
        mov ecx, [rcx + field0]
.link:
; )@@
        mov [rdi], ecx
        lea ecx, [rdi + 1]
        mov [r8], ecx
        and dword [rdi + 8], 0
        lea r8d, [rdi + 4]
        add edi, rib_size
        mov eax, [rax + field1]
.test:
        sub r9d, 2
        jb .done
        cmp byte [rax + field2], 0
        je .pair
.done:
        mov [r8], edx
        pop rax
        mov eax, [rax]
        ret
; )@@
