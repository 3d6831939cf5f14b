; ---- Calls that need more than a jump, continuations, and faults ----

; @@(feature x86/rest-list (use x86/argument-area)
; Replaces the arguments from the edx'th up to the ecx'th by a list of them. Keeps rax.
gather_rest_list:
        cmp ecx, edx
        jb wrong_count
        call store_arguments
        lea esi, [rbp + empty_list]
        je .done
.argument:
        dec ecx
        mov rbx, [arguments + 8 * rcx]
        mov [rdi], rbx
        mov [rdi + 8], rsi
        lea esi, [rdi + pair_bits]
        add edi, 16
        cmp ecx, edx
        jne .argument
.done:
        mov [arguments + 8 * rcx], rsi
        jmp load_arguments
; )@@

; @@(feature x86/packed-arguments (use x86/argument-area)
; Replaces the ecx arguments by an array of them. Keeps rax.
pack_arguments:
        call store_arguments
        shl ecx, 3
        call begin_array
.argument:
        mov rbx, [arguments + rcx - 8]
        mov [rsi + rcx + elements - 8], rbx
        sub ecx, 8
        jnz .argument
        ret
; )@@

; @@(feature (or ##apply ##apply-reversed) (use x86/argument-area)
; Calls rsi on the list in rbx, reversed.
; @@(feature ##apply-reversed
apply_reversed:
        lea edx, [rbp + empty_list]
.item:
        mov rax, [rbx + field0]
        call new_pair
        xchg eax, edx
        mov rbx, [rbx + field1]
        cmp rbx, empty_list_value
        jne .item
        mov ebx, edx
; )@@
; Calls rsi on the list in rbx.
apply:
        xor ecx, ecx
        jmp .test
.item:
        mov rax, [rbx + field0]
        mov rbx, [rbx + field1]
        mov [arguments + 8 * rcx], rax
        inc ecx
        cmp ecx, most_arguments
        jae out_of_memory
.test:
        lea eax, [rbx - pair_bits]
        test al, 15
        jz .item
        mov rax, rsi
        call load_arguments
        jmp call_procedure
; )@@

; @@(feature x86/argument-area
; These two keep the flags and the scratch registers.
store_arguments:
        mov [arguments], rsi
        mov esi, arguments
        mov [rsi + 8], rbx
        mov [rsi + 16], r8
        mov [rsi + 24], r9
        mov [rsi + 32], r10
        mov [rsi + 40], r11
        mov [rsi + 48], r14
        mov [rsi + 56], r15
        ret

load_arguments:
        mov esi, arguments
        mov r15, [rsi + 56]
        mov r14, [rsi + 48]
        mov r11, [rsi + 40]
        mov r10, [rsi + 32]
        mov r9, [rsi + 24]
        mov r8, [rsi + 16]
        mov rbx, [rsi + 8]
        mov rsi, [rsi]
        ret
; )@@

; @@(feature (and ##call/cc (not foreign)) (use x86/remember))@@
; @@(feature ##call/cc
; A continuation is a chain of frames in the heap, linked by field 0. A frame is an array of a
; return address and the words above it, and the instruction at that address tells its size.
;
; Moves each frame of the stack to the heap, where it is never changed or moved by this again, and
; calls rsi on the continuation.
call_with_continuation:
        mov r8, rsi
        mov ebx, newest_frame - field0  ; what the next frame is linked from
        jmp .test
.frame:
        cmp rdi, r12
        jbe .copy
        push r8
        push rbx
        call collect
        pop rbx
        pop r8
        lea eax, [rbx + field0]
        call remember                   ; @@(feature x86/remember)@@
.copy:
        mov rax, [rsp]
; @@(feature handlers
; The call of a fallback has no size. It can lead here only by an error, which never returns to it.
        cmp byte [rax], 0xa9            ; test eax
        je .sized
        mov rsp, stack_top
        push underflow
        jmp .test
.sized:
; )@@
        mov ecx, [rax + 1]
        call begin_array
        mov [rbx + field0], rsi
        mov ebx, esi
.word:
        pop qword [rsi + elements]
        add esi, 8
        sub ecx, 8
        jnz .word
.test:
        cmp qword [rsp], underflow
        jne .frame
        mov rax, [older_frames]
        mov [rbx + field0], rax
        mov rsi, [newest_frame]
        mov qword [newest_frame], 0
        mov [older_frames], rsi
        mov rax, r8
        mov ecx, 1
        jmp call_procedure

; Returns rbx to the continuation in rsi.
resume:
        mov rsp, stack_top
        mov rax, rsi
        mov rsi, rbx
        jmp restore_frame

; The stack's deepest frame returns here, which brings one frame back from the heap.
underflow:
        mov rax, [older_frames]
restore_frame:
        mov rcx, [rax + field0]
        mov [older_frames], rcx
        push underflow
        mov ecx, [rax + field1]
        jmp .test
.word:
        push qword [rax + rcx + elements]
.test:
        sub ecx, 8
        jnz .word
        jmp [rax + elements]
; )@@

; Calls rax, with the arguments in place.
call_procedure:
; @@(feature x86/faults
        lea edx, [rax - rib_bits]
        test dl, 15
        jnz not_a_procedure
        cmp dword [rax + field2], procedure_tag
        jne not_a_procedure
; )@@
        jmp [rax + field0]

; @@(feature x86/faults
not_a_procedure:
        push 2 * 0
        jmp fault

wrong_count:
        lea r10d, [rcx + rcx]
        push 2 * 1
        jmp fault

; @@(feature recursion
too_deep:
        push 2 * 8
        jmp drop_memory
; )@@

out_of_memory:
        push 2 * 2
drop_memory:
        xor eax, eax
        xor r12d, r12d                  ; free what is dropped at once

; Drops the continuation, and calls the handler with the kind of fault from the stack, the value in
; rax, and the count of arguments in r10, which is made to look like an integer in any case.
fault:
        pop rsi
        mov rbx, rax
        mov r8d, r10d
        and r8d, -2
        mov rsp, stack_top
        push halt                       ; @@(feature (not ##call/cc))@@
        push underflow                  ; the handler may capture its continuation @@(feature ##call/cc)@@
        xor eax, eax
        mov [older_frames], rax
        mov [newest_frame], rax
        mov rax, [fault_handler]
        test eax, eax
        jz no_memory                    ; the program's constants did not fit
        mov ecx, 3
        jmp [rax + field0]
; )@@

