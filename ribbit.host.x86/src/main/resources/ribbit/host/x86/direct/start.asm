; A Scheme program as native code for x86-64 Linux. `nasm -f bin` turns this file into the executable.
;
; A value has 64 bits. An integer n is 2n. Objects lie below 4 GB, at multiples of 16:
;   a pair      its address plus 1   [field0, field1]
;   other ribs  its address plus 9   [field2, field0, field1, ...]
; so fields 0 and 1 are at the same offsets from both, and a pair is known without a load.
;
; Registers
;   rsi rbx r8 r9 r10 r11 r14 r15   variables; a call's first eight arguments; rsi is its result
;   rax rcx rdx                     scratch; a call of a closure brings it in rax, and the count in ecx
;   rdi   the next free address     r12   where the heap counts as full
;   rbp   #f                        r13   where the stack counts as full
; A call keeps no variable's register. The caller puts what it still needs on the stack.
;
; Memory
;   origin          this file
;   roots           symbols and global variables
;   input_buffers   one buffer for each file descriptor
;   output_buffer   what has not been written yet
;   constants       the machine's variables just below; #f, #t and () from here
;   arguments       a call's arguments past the eighth
;   first_space     the two spaces of the heap, of which only the part in use is resident
;   stack_top       the stack grows down from here, above 4 GB

; @@(feature (or arity-check rest-param))@@
bits 64
origin          equ 0x10000
org origin

pair_bits       equ 1
rib_bits        equ 9
field0          equ -1
field1          equ 7
field2          equ -9
rib_size        equ 32

; Tags, as values.
procedure_tag   equ 2 * 1
symbol_tag      equ 2 * 2
string_tag      equ 2 * 3
vector_tag      equ 2 * 4
special_tag     equ 2 * 5
character_tag   equ 2 * 6
big_integer_tag equ 2 * 10
array_tag       equ -2

; In an array or a procedure, field 1 is the size in bytes of the elements or captured values that
; follow it. A procedure's field 0 is its code.
elements        equ 15

; Offsets from rbp.
true            equ rib_size
empty_list      equ 2 * rib_size
output_handle   equ -13
output_count    equ -17
process_stack   equ -25                 ; rsp at the start
space           equ -29                 ; the start of the heap's current space
last_overflow   equ -41                 ; what was in use when memory last ran out

input_size      equ 0x2000
most_inputs     equ 0x0c00
output_size     equ 0x4000
most_arguments  equ 0x1000000
roots           equ 0x6000000
input_buffers   equ 0x8000000
output_buffer   equ input_buffers + most_inputs * input_size
constants       equ output_buffer + 2 * output_size
arguments       equ 0xa000000
first_space     equ arguments + 8 * most_arguments

true_value       equ constants + rib_bits + true
empty_list_value equ constants + rib_bits + empty_list

fault_handler   equ roots
older_frames    equ roots + 8           ; the continuation of the stack's deepest frame
newest_frame    equ roots + 16          ; a continuation that is being captured
symbols         equ roots + 32

; @@(feature heap-size
heap_size       equ HEAP_SIZE   ; @@(replace HEAP_SIZE heap-size)@@
; )@@
heap_size       equ 1 << 30     ; @@(feature (and checked (not heap-size)))@@
heap_size       equ 1 << 40     ; @@(feature (not (or checked heap-size)))@@

; A space holds half of the heap, and has slack for what is allocated between two tests.
; `b + (d & -(d >> 63))`, where d is a - b, is the lesser of a and b.
largest_half    equ 0x60000000
largest_space   equ 0x76000000
half_excess     equ heap_size / 2 - largest_half
half_size       equ largest_half + (half_excess & -(half_excess >> 63))
space_excess    equ ((3 * half_size + 0x4000000) & -0x200000) - largest_space
space_size      equ largest_space + (space_excess & -(space_excess >> 63))
second_space    equ first_space + space_size
stack_size      equ 2 * space_size
stack_top       equ (1 << 32) + stack_size

image_start:
        db 0x7f, "ELF", 2, 1, 1, 0      ; 64 bits, little-endian, version 1, System V
        dq 0
        dw 2, 0x3e                      ; an executable, for x86-64
        dd 1
        dq start
        dq program_header - image_start
        dq 0                            ; no section headers
        dd 0
        dw program_header - image_start
        dw start - program_header
        dw 1, 0, 0, 0                   ; one program header

program_header:
        dd 1, 7                         ; load; readable, writable, executable
        dq 0, origin, origin
        dq image_end - image_start, image_end - image_start
        dq 0x1000

start:
        mov edi, roots
        mov esi, second_space + space_size - roots
        call map_memory
        mov rdi, stack_top - stack_size
        mov esi, stack_size
        call map_memory
        sub esi, kept_resident
        call prefer_huge_pages
        mov esi, space_size - kept_resident
        mov edi, first_space + kept_resident
        call prefer_huge_pages
        mov edi, second_space + kept_resident
        call prefer_huge_pages

        mov ebp, constants + rib_bits
        mov [rbp + process_stack], rsp
        mov rsp, stack_top
        lea edi, [rbp + field2]
        mov eax, special_tag
        mov ecx, 3 * rib_size / 8
        rep stosq
        mov edi, first_space
        mov [rbp + space], edi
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
        xor r9d, r9d
        mov eax, 9                      ; mmap
        syscall
        test rax, rax
        js no_memory
        ret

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

