; The Ribbit virtual machine for x86-64 Linux. `nasm -f bin` turns this file into the executable.
;
; A value has 32 bits. An integer n is 2n; a rib is its address plus 1. All memory lies below
; 4 GB, so 32-bit registers can hold addresses.
;
; Registers
;   esi   the current instruction      edi   the next free address in the heap
;   ebx   the stack                    r12d  where the heap counts as full
;   ebp   #f                           r13d  the start of the heap's current space
; r14 is where rsp stands between instructions, unless the interpreter says more. Code may change
; rax, rcx, rdx and r8 to r11.
;
; Memory
;   origin          this file
;   input_buffers   one buffer for each file descriptor
;   output_buffer   what has not been written yet
;   constants       the machine's variables just below; #f, #t and () from here, never moved
;   stack_bottom    the quick interpreter's stack grows down from here
;   first_space     the two spaces of the heap, of which only the part in use is resident

; @@(feature (and prim-no-arity (not (or optimize/smallest debug))) (use x86/quick))@@
; @@(feature (or optimize/smallest compression/pack) (use x86/no-plain-header))@@
; @@(feature (and compression/pack optimize/smallest encoding/incremental (not foreign)) (use x86/linked))@@
; @@(feature well-behaved)@@
bits 64
origin          equ 0x10000     ; @@(feature (not compression/pack))@@
origin          equ 0x30000     ; @@(feature compression/pack)@@
org origin

; The fields of a rib, from its tagged address.
field0          equ -1
field1          equ 3
field2          equ 7
rib_size        equ 12

; Tags, as values.
procedure_tag   equ 2 * 1
symbol_tag      equ 2 * 2
string_tag      equ 2 * 3
vector_tag      equ 2 * 4
special_tag     equ 2 * 5
character_tag   equ 2 * 6
big_integer_tag equ 2 * 10
float_tag       equ 2 * 50

; An array is a rib [size of its elements in bytes, 0, array_tag], followed by the elements.
array_tag       equ -2
elements        equ rib_size - 1
index_scale     equ 2                   ; from an index, as a value, to bytes

; A float is the rib [raw_marker, 0, float_tag], followed by a double.
raw_marker      equ 3
float_value     equ elements
float_size      equ rib_size + 8

; Offsets from ebp.
true            equ rib_size
empty_list      equ 2 * rib_size
output_handle   equ -5
output_count    equ -9
fault_handler   equ -13
last_survivors  equ -17                 ; how many bytes survived the last collection
last_overflow   equ -21                 ; the same, when memory last ran out
spilled         equ -25                 ; the top of a stack that is being turned into ribs
process_stack   equ -33                 ; rsp at the start
last_error      equ -37                 ; what the latest system call to fail returned
half_bytes      equ -41                 ; half_size, or less if that was not to be had
space_limit     equ -45                 ; likewise space_size, less space_margin
other_space     equ -49                 ; the start of the space that is not in use

input_bits      equ 13
input_size      equ 1 << input_bits
most_inputs     equ 0x0c00
output_size     equ 0x4000
input_buffers   equ 0x8000000   ; @@(feature (not compression/pack))@@
input_buffers   equ 0x80000     ; over the unpacker's tables, to free them @@(feature compression/pack)@@
output_buffer   equ input_buffers + (most_inputs + 1) * input_size
constants       equ output_buffer + 2 * output_size
buffers_end     equ (input_buffers + 0x2000000) & -0x200000
first_space     equ buffers_end ; @@(feature (not x86/quick))@@
; @@(feature x86/quick
most_cached     equ 0x100000
most_arguments  equ 0x1000000
stack_bottom    equ buffers_end + 8 * most_arguments + 2 * most_cached
first_space     equ stack_bottom
; )@@

; @@(feature heap-size
heap_size       equ HEAP_SIZE   ; @@(replace HEAP_SIZE heap-size)@@
; )@@
heap_size       equ 1 << 30     ; @@(feature (and checked (not heap-size)))@@
heap_size       equ 1 << 40     ; @@(feature (not (or checked heap-size)))@@

; A space holds half of the heap, and has room past that for what one instruction may allocate.
; `b + (d & -(d >> 63))`, where d is a - b, is the lesser of a and b.
largest_half    equ 0x60000000  ; @@(feature checked)@@
largest_half    equ 0x70000000  ; @@(feature (not checked))@@
largest_space   equ 0x7a000000  ; @@(feature (not x86/quick))@@
largest_space   equ 0x76000000  ; @@(feature x86/quick)@@
half_excess     equ heap_size / 2 - largest_half
half_size       equ largest_half + (half_excess & -(half_excess >> 63))
space_excess    equ ((3 * half_size + 0x4000000) & -0x1000) - largest_space
space_size      equ largest_space + (space_excess & -(space_excess >> 63))
space_margin    equ 0x1000000           ; what a loop that allocates leaves free
below_heap      equ first_space - input_buffers

; A heap that has to be smaller shrinks by this step, and its spaces have this much to spare.
half_step       equ 0x400000
least_slack     equ 0x2000000

