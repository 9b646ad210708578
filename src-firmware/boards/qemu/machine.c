#include "machine.h"

enum { SYS_OPEN = 1, SYS_WRITE = 5, SYS_READ = 6, SYS_GET_CMDLINE = 0x15, SYS_EXIT = 0x18 };

#define OPEN_FOR_UPDATE 3u
#define EXIT_NORMALLY 0x20026u
#define EXIT_ON_FAULT 0x20023u

#define COPROCESSOR_ACCESS (*(volatile uint32_t *)0xe000ed88u)

/* Control, value and reload. It counts down at 25 MHz, and under "-icount shift=0" an instruction
 * takes a nanosecond. */
#define TIMER ((volatile uint32_t *)0x40000000u)
#define INSTRUCTIONS_PER_TICK 40u

static uint32_t ask_host(uint32_t call, const void *arguments) {
  register uint32_t result __asm__("r0") = call;
  register const void *block __asm__("r1") = arguments;
  __asm__ volatile("bkpt 0xab" : "+r"(result) : "r"(block) : "memory");
  return result;
}

static void fault(void) {
  ask_host(SYS_EXIT, (const void *)EXIT_ON_FAULT);
}

/* Both transfers answer with the number of bytes that they did not move. */
uint32_t machine_read(int32_t file, void *bytes, uint32_t most) {
  uint32_t missing = ask_host(SYS_READ, (uint32_t[]){(uint32_t)file, (uint32_t)bytes, most});
  if (missing >= most) {
    ask_host(SYS_EXIT, (const void *)EXIT_NORMALLY);
  }
  return most - missing;
}

void machine_write(int32_t file, const void *bytes, uint32_t length) {
  uint32_t missing = ask_host(SYS_WRITE, (uint32_t[]){(uint32_t)file, (uint32_t)bytes, length});
  if (missing) {
    fault();
  }
}

uint32_t machine_instructions(void) {
  return (0u - TIMER[1]) * INSTRUCTIONS_PER_TICK;
}

void reset(void) {
  COPROCESSOR_ACCESS |= 0xfu << 20;
  __asm__ volatile("dsb\n isb" ::: "memory");
  TIMER[2] = TIMER[1] = UINT32_MAX;
  TIMER[0] = 1;

  static char path[1024];
  uint32_t line[] = {(uint32_t)path, sizeof path};
  ask_host(SYS_GET_CMDLINE, line);
  int32_t file = (int32_t)ask_host(SYS_OPEN, (uint32_t[]){line[0], OPEN_FOR_UPDATE, line[1]});
  if (file >= 0) {
    machine_main(file);
  }
  fault();
}

extern uint8_t stack_top[];

/* The stack, then reset, the non-maskable interrupt and the hard fault. */
__attribute__((used, section(".vectors"))) static const void *const VECTORS[] = {stack_top, reset,
                                                                                 fault, fault};
