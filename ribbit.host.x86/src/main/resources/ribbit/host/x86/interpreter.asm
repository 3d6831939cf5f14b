
; @@(feature (not x86/quick)
; ---- The interpreter, in its smallest form ----

; eax is the program's code rib. Its continuation returns to #f, which halts.
start_program:
        xchg eax, esi
        mov eax, ebp
        stosd
        stosd
        stosd
        lea ebx, [rdi - rib_size + 1]
        jmp next_instruction

set:
        mov edx, [rbx + field0]
        mov [rax + field0], edx
        mov ebx, [rbx + field1]
next_instruction:
        mov esi, [rsi + field2]
        jmp run

if_or_halt:
        cmp cl, 2 * 4
        jne halt
        cmp [rbx + field0], ebp
        mov ebx, [rbx + field1]
        je next_instruction
        xchg eax, esi
        jmp run

push_and_go_on:
        mov esi, [rsi + field2]
push_and_run:
        stosd
        xchg eax, ebx
        stosd
        xor eax, eax
        stosd
        lea ebx, [rdi - rib_size + 1]

; The heap is collected only here, between instructions, where esi and ebx are the only roots.
; So allocation itself never moves anything.
run:
        cmp edi, r12d
        ja collect
        call trace                      ; @@(feature debug)@@
        mov eax, [rsi + field1]
        mov ecx, [rsi + field0]
        cmp cl, 2 * 3
        je push_and_go_on
        ja if_or_halt
        test al, 1
        jnz .found
        xchg eax, edx                   ; the operand is a slot, so find its cell
        mov eax, ebx
        jmp .count
.deeper:
        mov eax, [rax + field1]
.count:
        sub edx, 2
        jns .deeper
.found:
        cmp cl, 2 * 1
        je set
        mov eax, [rax + field0]
        ja push_and_go_on

; Calls the procedure in eax.
call_procedure:
; @@(feature x86/faults
        test al, 1
        jz not_a_procedure
        cmp dword [rax + field2], procedure_tag
        jne not_a_procedure
; )@@
; @@(feature (or x86/deferral x86/retry)
        mov r8d, eax                    ; what a primitive needs to make the call again
        mov r9d, ebx
; )@@
        mov edx, [rax + field0]
        test dl, 1
        jnz call_closure

; A primitive's code follows a byte that holds its number of parameters.
; @@(feature (not x86/linked)
        movzx r10d, word [rdx + primitive_table]
        add r10d, origin + 1
; )@@
        lea r10d, [rdx + primitive_0 + 2]       ; @@(feature x86/linked)@@
        movzx r11d, byte [r10 - 1]
; @@(feature (and arity-check (not prim-no-arity))
        mov ecx, [rbx + field0]
        mov ebx, [rbx + field1]
        shr ecx, 1
        cmp ecx, r11d
        jne wrong_count
; )@@
        jmp .count
.argument:
        mov ecx, edx
        xchg eax, edx
        mov eax, [rbx + field0]
        mov ebx, [rbx + field1]
.count:
        dec r11d
        jns .argument
        call r10
        call find_return
        jmp push_and_run

; eax is the procedure and edx its code rib.
call_closure:
; @@(feature known-no-arity
        mov ecx, [rdx + field0]
        shr ecx, 1
        cmp byte [rdx + field1], 0
        jne .counted
; )@@
; @@(feature arity-check
        mov ecx, [rbx + field0]
        mov ebx, [rbx + field1]
.counted:
; )@@
        push rdx
        push rax
        mov r10d, ecx                   ; @@(feature (and arity-check x86/faults))@@
; @@(feature (not arity-check)
        mov ecx, [rdx + field0]
        shr ecx, 2
; )@@
; @@(feature arity-check
        shr ecx, 1
        mov edx, [rdx + field0]
        shr edx, 2                      ; the required parameters; the carry means a rest list
; @@(feature rest-param
        jnc .check_count
        sub ecx, edx
        jb wrong_count
        push rdx
        lea edx, [rbp + empty_list]
        call move_arguments
        xchg eax, edx
        call push_value                 ; the rest list is one more argument
        pop rcx
        inc ecx
        mov edx, ecx
.check_count:
; )@@
        cmp ecx, edx
        jne wrong_count
; )@@
        pop rax
        stosd                           ; the continuation, whose other fields are set below
        stosd
        stosd
        lea edx, [rdi - rib_size + 1]
        push rdx
        call move_arguments
        call find_return
        pop rax
        mov [rax + field0], ebx
        mov [rax + field2], esi
        mov ebx, edx
        pop rsi                         ; a code rib's third field is its first instruction
        jmp next_instruction

; Pops ecx values, and pushes each on the chain in edx.
move_arguments:
        jmp .count
.move:
        mov eax, [rbx + field0]
        mov ebx, [rbx + field1]
        stosd
        xchg eax, edx
        stosd
        xor eax, eax
        stosd
        lea edx, [rdi - rib_size + 1]
.count:
        dec ecx
        jns .move
        ret

; Sets esi and ebx to where the current call returns. A jump returns to the continuation.
find_return:
        mov esi, [rsi + field2]
        test esi, esi
        jnz .done
.search:
        mov ecx, ebx
        mov ebx, [rcx + field1]
        or esi, [rcx + field2]
        jz .search
        mov ebx, [rcx + field0]
.done:
        ret

; )@@

; Pushes eax on the chain in ebx, and leaves 0 in eax.
push_value:
        stosd
        xchg eax, ebx
        stosd
        xor eax, eax
        stosd
        lea ebx, [rdi - rib_size + 1]
        ret

