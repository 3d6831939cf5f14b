; @@(feature x86/quick
; ---- The interpreter ----
;
; The top of the stack is kept on the machine's stack, a word for each slot, and becomes ribs only
; when a closure captures it, when it grows deep, or for a collection. The words of the current call
; lie from rsp up to r14, and its other slots are the chain from ebx on.
;
; If r14 is stack_bottom, the call's continuation is in that chain. Otherwise ebx is the procedure,
; the word below r14 is where the call returns to, and from r14 up are the caller's r14 and ebx.

operations:
        dd call_operand, set, get, const, if, halt

; eax is the program's code rib. Its continuation returns to #f, which halts.
start_program:
        xchg eax, esi
        lea ebx, [rdi + 1]
        mov eax, ebp
        stosd
        stosd
        stosd
        mov esp, stack_bottom
        mov r14, rsp
        jmp next_instruction

set:
        call find_operand
        cmp rsp, r14
        jne .cached
        mov eax, [rbx + field0]
        mov ebx, [rbx + field1]
        push rax
.cached:
        pop rax
        mov [rdx], eax
        jmp next_instruction

if:
        cmp rsp, r14
        jne .cached
        mov edx, [rbx + field0]
        mov ebx, [rbx + field1]
        push rdx
.cached:
        pop rdx
        cmp edx, ebp
        je next_instruction
        xchg eax, esi
        jmp run

; Gives the address in edx of the variable that the operand in eax names.
find_operand:
        lea edx, [rax + field0]
        test al, 1
        jnz .done
        lea edx, [rsp + 4 * rax + 8]
        cmp edx, r14d
        jb .done
        mov eax, ebx
        jmp .count
.deeper:
        mov eax, [rax + field1]
        sub edx, 8
.count:
        cmp edx, r14d
        jne .deeper
        lea edx, [rax + field0]
.done:
        ret

get_from_chain:
        call find_operand
        mov eax, [rdx]
        jmp const
get_global:
        mov eax, [rax + field0]
const:
        push rax
next_instruction:
        mov esi, [rsi + field2]
run:
        mov ecx, [rsi + field0]
        mov eax, [rsi + field1]
        mov ecx, [2 * rcx + operations]
        jmp rcx

get:
        test al, 1
        jnz get_global
        lea edx, [rsp + 4 * rax]
        cmp edx, r14d
        jae get_from_chain
        push qword [rdx]
        mov esi, [rsi + field2]
        mov ecx, [rsi + field0]
        mov eax, [rsi + field1]
        mov ecx, [2 * rcx + operations]
        jmp rcx

call_slot:
        call find_operand
        mov eax, [rdx]
        jmp call_procedure

call_operand:
        test al, 1
        jz call_slot
        mov eax, [rax + field0]

; Calls the procedure in eax. r15 is where rsp will be once the arguments are taken.
call_procedure:
; @@(feature x86/faults
        test al, 1
        jz not_a_procedure
        cmp dword [rax + field2], procedure_tag
        jne not_a_procedure
; )@@
        mov edx, [rax + field0]
        test dl, 1
        jnz call_closure

; A primitive's code follows a byte that holds its number of parameters.
        movzx r10d, word [rdx + primitive_table]
        add r10d, origin + 1
        movzx ecx, byte [r10 - 1]
        lea r15, [rsp + 8 * rcx]
        cmp r15, r14
        ja fetch_arguments
        mov r8d, eax                    ; what a primitive needs to defer @@(feature x86/deferral)@@
        mov eax, [r15 - 8]
        mov edx, [r15 - 16]
        mov ecx, [r15 - 24]
        call r10
return_value:
        mov rsp, r15
        mov eax, eax
        mov esi, [rsi + field2]
        test esi, esi
        jz .leave
.push:
        push rax
        cmp edi, r12d
        ja collect
        mov ecx, [rsi + field0]
        mov eax, [rsi + field1]
        mov ecx, [2 * rcx + operations]
        jmp rcx
.leave:
        mov rsp, r14
        cmp esp, stack_bottom
        je .to_chain
        mov esi, [r14 - 8]
        pop r14
        pop rbx
        jmp .push
.to_chain:
        call find_return
        jmp .push

; Sets esi, which is 0, and ebx from the continuation in the chain.
find_return:
        mov r8d, ebx
        mov ebx, [r8 + field1]
        or esi, [r8 + field2]
        jz find_return
        mov ebx, [r8 + field0]
        ret

; Some of the arguments are in the chain. Brings them to the machine's stack, and calls again.
fetch_arguments:
        sub r15, rsp
        call spill
        sub rsp, r15
        mov edx, esp
.word:
        mov ecx, [rbx + field0]
        mov ebx, [rbx + field1]
        mov [rdx], rcx
        add edx, 8
        cmp edx, r14d
        jb .word
        jmp call_procedure

; @@(feature arity-check
; The count in r10d is not that of the required parameters.
other_count:
; @@(feature rest-param
        lea r15, [r8 + 4 * r10]
        cmp r15, r14
        ja fetch_arguments
        test cl, 2
        jz .wrong
        add ecx, 2                      ; the rest list is one more argument
        lea r9d, [r15 + 8]
        sub r9d, ecx
        sub r9d, ecx
        mov rsp, r8
        lea r8d, [rbp + empty_list]
        jmp .test
.extra:
        pop qword [rdi]
        mov [rdi + 4], r8
        lea r8d, [rdi + 1]
        add edi, rib_size
.test:
        cmp esp, r9d
        jb .extra
        push r8
        je take_arguments
.wrong:
; )@@
        push rax                        ; @@(feature x86/faults)@@
        jmp wrong_count
; )@@

; eax is the procedure and edx its code rib, whose first field is 4 for each required parameter.
call_closure:
        mov ecx, [rdx + field0]
        mov r8, rsp                     ; the last argument
; @@(feature known-no-arity
        cmp byte [rdx + field1], 0
        jne .counted
; )@@
; @@(feature arity-check
        mov r10d, [rsp]
        add r8, 8
        lea r9d, [r10 + r10]
        cmp r9d, ecx
        jne other_count
.counted:
; )@@
        lea r15, [r8 + 2 * rcx]
        cmp r15, r14
        ja fetch_arguments
        mov rsp, r8

; The arguments wait in free memory while the frame is made, and come back in the other order.
take_arguments:
        mov r8d, ecx
        jrcxz .taken
.take:
        pop r9
        mov [rdi + r8], r9d
        sub r8d, 4
        jnz .take
.taken:
        mov esi, [rsi + field2]
        test esi, esi
        jnz .new_frame
        lea rsp, [r14 - 8]
        cmp r14d, stack_bottom
        jne .framed
        mov rsp, r14
        call find_return
.new_frame:
        push rbx
        push r14
        mov r14, rsp
        push rsi
.framed:
        jrcxz .given
.give:
        mov r9d, [rdi + rcx]
        push r9
        sub ecx, 4
        jnz .give
.given:
        mov ebx, eax
        mov esi, [rdx + field2]
        cmp edi, r12d
        ja collect
        cmp esp, stack_bottom - most_cached
        jb .deep
        mov ecx, [rsi + field0]
        mov eax, [rsi + field1]
        mov ecx, [2 * rcx + operations]
        jmp rcx
.deep:
        call spill
        jmp run

; Turns the whole machine's stack into ribs, from the top, and leaves them in ebx. rdx is where the
; next rib is linked from. Keeps eax.
spill:
        pop r11
        lea edx, [rbp + spilled]
.frame:
        mov r9d, r14d
        cmp r9d, stack_bottom
        je .test
        sub r9d, 8
        jmp .test
.slot:
        lea ecx, [rdi + 1]
        mov [rdx], ecx
        pop qword [rdi]
        lea edx, [rdi + 4]
        and dword [rdi + 8], 0
        add edi, rib_size
.test:
        cmp esp, r9d
        jb .slot
        cmp esp, r14d
        je .done
        lea ecx, [rdi + 1]              ; a continuation
        mov [rdx], ecx
        mov edx, edi
        mov [rdi + 4], ebx
        pop qword [rdi + 8]
        add edi, rib_size
        pop r14
        pop rbx
        jmp .frame
.done:
        mov [rdx], ebx
        mov ebx, [rbp + spilled]
        push r11
        ret
; )@@

