; A Scheme program as native code for x86-64 Linux. `nasm -f bin` turns this file into the executable.
;
; A value has 64 bits. An integer n is 2n. Objects lie below 4 GB, at multiples of 16:
;   a pair      its address plus 1   [field0, field1]
;   other ribs  its address plus 9   [field2, field0, field1, ...]
;   a block     its address plus 9   [tag and length, element, element, ...]
; so fields 0 and 1 are at the same offsets from all, and a pair is known without a load.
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
;   first_space     the heap, of which only the part in use is resident; then the table of its cards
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
symbol_bits     equ 5                   ; the symbols lie rib_size apart

; Tags, as values.
procedure_tag   equ 2 * 1
symbol_tag      equ 2 * 2
string_tag      equ 2 * 3
vector_tag      equ 2 * 4
special_tag     equ 2 * 5
character_tag   equ 2 * 6
big_integer_tag equ 2 * 10
float_tag       equ 2 * 50
complex_tag     equ 2 * 52
array_tag       equ -2

; In an array or a procedure, field 1 is the size in bytes of the elements or captured values that
; follow it. A procedure's field 0 is its code.
elements        equ 15
index_scale     equ 4                   ; from an index, as a value, to bytes

; A block's field 2 has its tag in the low half and its length in the high half, both as values, so
; the collector takes it for an integer. In no other rib is the high half positive. An empty block is
; just the rib [0, 0, tag].
block_length    equ field2 + 4
block_elements  equ field0

; A block with this in its length holds no values. A float is one, of a single double.
raw_flag        equ 1 << 30
float_header    equ ((raw_flag + 2) << 32) + float_tag
float_value     equ field0

; Offsets from rbp.
true            equ rib_size
empty_list      equ 2 * rib_size
output_handle   equ -13
output_count    equ -17
process_stack   equ -25                 ; rsp at the start
heap_bytes      equ -29                 ; full_size, or less if that was not to be had
last_error      equ -33                 ; what the latest system call to fail returned
last_overflow   equ -41                 ; what was in use when memory last ran out
young           equ -49                 ; where the young objects start, in 64 bits
old_limit       equ -53                 ; when the old ones reach this, they are collected too
latest_room     equ -57
cards           equ -61                 ; their table, less what lies below first_space
written_cards   equ -65
small_digits    equ -81                 ; two words
allocated       equ -89                 ; roughly, since the start
room_limit      equ -101
next_review     equ -97                 ; when that reaches this, the old objects are collected too

input_bits      equ 13
input_size      equ 1 << input_bits
most_inputs     equ 0x0c00
output_size     equ 0x4000
most_arguments  equ 0x1000000   ; @@(feature (or ##apply ##apply-reversed))@@
most_arguments  equ 0x40000     ; @@(feature (not (or ##apply ##apply-reversed)))@@
roots           equ 0x6000000
input_buffers   equ 0x8000000
output_buffer   equ input_buffers + (most_inputs + 1) * input_size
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

; The space has slack for what is allocated between two tests.
; `b + (d & -(d >> 63))`, where d is a - b, is the lesser of a and b.
largest_heap    equ 0xc0000000
largest_space   equ 0xe0000000
heap_excess     equ heap_size - largest_heap
full_size       equ largest_heap + (heap_excess & -(heap_excess >> 63))
space_excess    equ ((3 * full_size / 2 + 0x4000000) & -0x200000) - largest_space
space_size      equ largest_space + (space_excess & -(space_excess >> 63))

; A heap that has to be smaller shrinks by this step, and its space has this much to spare.
heap_step       equ 0x800000
least_slack     equ 0x1000000

; The stack may be as large as the whole heap.
stack_size      equ (full_size + least_slack) & -0x200000
stack_top       equ (1 << 32) + stack_size
